<script lang="ts">
  import type { OwnAccountFragment } from '$lib/api/generated.ts'
  import Card from '$lib/ui/Card.svelte'
  import RenewCodesDialog from './RenewCodesDialog.svelte'
  import StartCodesDialog from './StartCodesDialog.svelte'
  import StopCodesDialog from './StopCodesDialog.svelte'
  import { t } from './texts.ts'

  const { account }: { account: OwnAccountFragment } = $props()

  let Open = $state.raw<typeof StartCodesDialog>()
</script>

<Card>
  <h3>{t.codes}</h3>
  <p>{account.hasCodes ? t.codesOn(account.recoveryCodesLeft) : t.codesOff}</p>
  <div class="row">
    {#if account.hasCodes}
      <button onclick={() => (Open = RenewCodesDialog)}>{t.renew}…</button>
      <button class="danger" onclick={() => (Open = StopCodesDialog)}>{t.turnOff}…</button>
    {:else}
      <button onclick={() => (Open = StartCodesDialog)}>{t.turnOn}…</button>
    {/if}
  </div>
</Card>

{#if Open}<Open {account} onclose={() => (Open = undefined)} />{/if}
