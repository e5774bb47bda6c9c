<script lang="ts">
  import type { OwnAccountFragment } from '$lib/api/generated.ts'
  import Card from '$lib/ui/Card.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import PasswordDialog from './PasswordDialog.svelte'
  import { t } from './texts.ts'

  const { account }: { account: OwnAccountFragment } = $props()

  let step = $state<'changing' | 'changed'>()
</script>

<Card>
  <h3>{t.password}</h3>
  {#if step === 'changed'}<Notice tone="good">{t.passwordChanged}</Notice>{:else}<p>{t.passwordAbout}</p>{/if}
  <div><button onclick={() => (step = 'changing')}>{t.changePassword}…</button></div>
</Card>

{#if step === 'changing'}
  <PasswordDialog {account} onchanged={() => (step = 'changed')} onclose={() => (step = undefined)} />
{/if}
