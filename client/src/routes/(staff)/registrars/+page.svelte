<script lang="ts">
  import { listPath } from '$lib/entity/paths.ts'
  import { useSignedIn } from '$lib/session.ts'
  import Page from '$lib/ui/Page.svelte'
  import Redirect from '$lib/ui/Redirect.svelte'
  import CreditList from './CreditList.svelte'
  import { t } from './texts.ts'

  const session = useSignedIn()
</script>

{#if session().canReadCredits}
  <Page title={t.title}>
    {#snippet actions()}<a href={listPath('REGISTRAR')}>{t.records}</a>{/snippet}
    <CreditList />
  </Page>
{:else}
  <Redirect to={listPath('REGISTRAR')} />
{/if}
