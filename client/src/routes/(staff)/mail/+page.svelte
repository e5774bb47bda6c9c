<script lang="ts">
  import { useMails, type MailState } from '$lib/api/generated.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Page from '$lib/ui/Page.svelte'
  import Pager from '$lib/ui/Pager.svelte'
  import ParamSelect from '$lib/ui/ParamSelect.svelte'
  import { param } from '$lib/url-state.ts'
  import MailTable from './MailTable.svelte'
  import { t } from './texts.ts'

  const STATES: MailState[] = ['QUEUED', 'SENT', 'FAILED', 'CANCELLED']
  const state = $derived(STATES.find((each) => each === param('state')))
  const query = useMails(() => ({ state, after: param('after') }), { pollMs: 5000 })
</script>

<Page title={t.title}>
  <p class="quiet">{t.blanks}</p>
  <search class="row">
    <ParamSelect name="state" label={t.state} options={Object.entries(t.states)} />
  </search>
  <Loaded {query}>
    {#snippet children({ mails })}
      <MailTable mails={mails.nodes} />
      <Pager {...mails} />
    {/snippet}
  </Loaded>
</Page>
