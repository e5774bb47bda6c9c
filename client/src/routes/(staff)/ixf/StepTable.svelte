<!-- @component What happens to connections, between any columns of the caller's. -->
<script lang="ts" generics="Row extends Step">
  import type { Snippet } from 'svelte'
  import { entityPath } from '$lib/entity/paths.ts'
  import { formatCount } from '$lib/format.ts'
  import { common } from '$lib/texts.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import Table from '$lib/ui/Table.svelte'
  import Difference from './Difference.svelte'
  import type { Step } from './steps.ts'
  import { t } from './texts.ts'

  interface Props {
    label: string
    steps: Row[]
    empty?: string
    /** The headings of the cells that `leading` and `trailing` draw. */
    first?: string[]
    last?: string
    leading?: Snippet<[Row]>
    trailing?: Snippet<[Row]>
  }

  const { label, steps, empty = t.noChanges, first = [], last, leading, trailing }: Props = $props()

  const TONES = { ADD: 'good', CHANGE: 'accent', REMOVE: 'bad' } as const
  const yesOrNo = (isSo: boolean): string => (isSo ? common.yes : common.no)
</script>

<Table {label} rows={steps} key={(_step, index) => index} {empty}>
  {#snippet head()}
    {#each first as heading (heading)}<th>{heading}</th>{/each}
    {#if steps[0]?.network}<th>{t.network}</th>{/if}
    <th>{t.what}</th>
    <th>IPv4</th>
    <th>IPv6</th>
    <th class="amount">{t.speed}</th>
    <th>{t.routeServer}</th>
    <th>{t.operational}</th>
    {#if last}<th>{last}</th>{/if}
  {/snippet}
  {#snippet row(step)}
    {@render leading?.(step)}
    {#if step.network}
      {@const { id, name, asn } = step.network}
      <td><a href={entityPath({ type: 'NETWORK', id })}>{name}</a> <span class="quiet">AS{asn}</span></td>
    {/if}
    <td><Badge tone={TONES[step.action]} text={t.actions[step.action]} /></td>
    <td><Difference {step} spell={({ ipv4 }) => ipv4} /></td>
    <td><Difference {step} spell={({ ipv6 }) => ipv6} /></td>
    <td class="amount"><Difference {step} spell={({ speed }) => formatCount(speed)} /></td>
    <td><Difference {step} spell={({ routeServerPeer }) => yesOrNo(routeServerPeer)} /></td>
    <td><Difference {step} spell={({ operational }) => yesOrNo(operational)} /></td>
    {#if last}<td>{@render trailing?.(step)}</td>{/if}
  {/snippet}
</Table>
