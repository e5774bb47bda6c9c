<script lang="ts">
  import { useRegistrars } from '$lib/api/generated.ts'
  import { formatMoney } from '$lib/format.ts'
  import { common } from '$lib/texts.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Pager from '$lib/ui/Pager.svelte'
  import ParamField from '$lib/ui/ParamField.svelte'
  import Table from '$lib/ui/Table.svelte'
  import { param } from '$lib/url-state.ts'
  import { t } from './texts.ts'

  const query = useRegistrars(() => ({ search: param('search'), after: param('after') }))
</script>

<search class="row"><ParamField name="search" label={t.search} type="search" /></search>
<Loaded {query}>
  {#snippet children({ registrars })}
    <Table
      label={t.title}
      rows={registrars.nodes}
      key={({ handle }) => handle}
      empty={param('search') ? common.noMatch : t.none}
    >
      {#snippet head()}
        <th>{t.handle}</th>
        <th>{t.name}</th>
        <th class="amount">{t.credit}</th>
      {/snippet}
      {#snippet row({ handle, name, credits })}
        <td><a href="/registrars/{handle}">{handle}</a></td>
        <td>{name}</td>
        <td class="amount">
          {#each credits as { zone, balance } (zone.name + balance.currency)}
            <div><span class="quiet">{zone.name}</span> {formatMoney(balance)}</div>
          {/each}
        </td>
      {/snippet}
    </Table>
    <Pager {...registrars} />
  {/snippet}
</Loaded>
