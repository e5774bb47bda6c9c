<script lang="ts">
  import { useBankAccounts, type BankAccountRowFragment } from '$lib/api/generated.ts'
  import { useSignedIn } from '$lib/session.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Table from '$lib/ui/Table.svelte'
  import AccountDialog from './AccountDialog.svelte'
  import { t } from './texts.ts'

  const session = useSignedIn()
  const query = useBankAccounts()
  let editing = $state.raw<{ account?: BankAccountRowFragment }>()
</script>

<Loaded {query}>
  {#snippet children({ bankAccounts, zones })}
    <Table label={t.title} rows={bankAccounts} key={({ number }) => number} empty={t.none}>
      {#snippet head()}
        <th>{t.name}</th>
        <th>{t.number}</th>
        <th>{t.currency}</th>
        <th>{t.zone}</th>
      {/snippet}
      {#snippet row(account)}
        <td>
          {#if session().canEditAccounts}<button class="link" onclick={() => (editing = { account })}>
              {account.name}
            </button>{:else}{account.name}{/if}
        </td>
        <td class="figure">{account.number}</td>
        <td>{account.currency}</td>
        <td>{account.zone?.name}</td>
      {/snippet}
    </Table>
    {#if session().canEditAccounts}<p>
        <button class="primary" onclick={() => (editing = {})}>{t.add}</button>
      </p>{/if}
    {#if editing}<AccountDialog
        account={editing.account}
        {zones}
        onclose={() => (editing = undefined)}
      />{/if}
  {/snippet}
</Loaded>
