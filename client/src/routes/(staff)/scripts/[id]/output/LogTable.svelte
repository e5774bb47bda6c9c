<script lang="ts">
  import { tick, untrack } from 'svelte'
  import type { ScriptLogLineFragment } from '$lib/api/generated.ts'
  import { formatCount } from '$lib/format.ts'
  import { locale } from '$lib/language.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import Markdown from '$lib/ui/Markdown.svelte'
  import Table from '$lib/ui/Table.svelte'
  import ScrollBox from './ScrollBox.svelte'
  import { t } from './texts.ts'

  const { lines, follows, empty }: { lines: ScriptLogLineFragment[]; follows: boolean; empty: string } =
    $props()

  const TONES = { INFO: 'accent', SUCCESS: 'good', WARNING: 'warn', FAILURE: 'bad' } as const
  const SLACK_PX = 24
  const clock = new Intl.DateTimeFormat(locale, {
    hour: '2-digit',
    minute: '2-digit',
    second: '2-digit',
    fractionalSecondDigits: 3,
  })

  let box = $state<HTMLElement>()
  const isAtEnd = (): boolean => !box || box.scrollHeight - box.scrollTop - box.clientHeight < SLACK_PX

  // New lines scroll into view, unless the reader has scrolled away from the end.
  $effect.pre(() => {
    void lines
    if (follows && untrack(isAtEnd)) void tick().then(() => box?.scrollTo({ top: box.scrollHeight }))
  })
</script>

<ScrollBox label={t.log} bind:element={box}>
  <Table label={t.log} rows={lines} key={({ number }) => number} {empty}>
    {#snippet head()}
      <th class="amount">{t.line}</th>
      <th>{t.time}</th>
      <th>{t.level}</th>
      <th style:width="100%">{t.message}</th>
    {/snippet}
    {#snippet row({ number, at, level, message })}
      <td class="amount quiet">{formatCount(number)}</td>
      <td class="figure quiet">{clock.format(new Date(at))}</td>
      <td>
        {#if level === 'DEBUG'}<span class="quiet debug">{t.levels[level]}</span>{:else}<Badge
            tone={TONES[level]}
            text={t.levels[level]}
          />{/if}
      </td>
      <td><Markdown source={message} /></td>
    {/snippet}
  </Table>
</ScrollBox>

<style>
  .debug {
    padding-inline: 0.5rem;
    font-size: var(--small);
  }
</style>
