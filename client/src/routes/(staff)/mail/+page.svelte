<script lang="ts">
  import { useMails, type MailState } from '$lib/api/generated.ts'
  import { common } from '$lib/texts.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Page from '$lib/ui/Page.svelte'
  import Pager from '$lib/ui/Pager.svelte'
  import SelectField from '$lib/ui/SelectField.svelte'
  import { param, setParams } from '$lib/url-state.ts'
  import MailTable from './MailTable.svelte'
  import { t } from './texts.ts'

  const STATES: MailState[] = ['QUEUED', 'SENT', 'FAILED', 'CANCELLED']
  const state = $derived(STATES.find((each) => each === param('state')))
  const query = useMails(() => ({ state, after: param('after') }), { pollMs: 5000 })
</script>

<Page title={t.title}>
  <p class="quiet">{t.blanks}</p>
  <search class="row">
    <SelectField
      label={t.state}
      options={[['', common.any], ...Object.entries(t.states)]}
      bind:value={() => state ?? '', (chosen) => setParams({ state: chosen })}
    />
  </search>
  <Loaded {query}>
    {#snippet children({ mails })}
      <MailTable mails={mails.nodes} />
      <Pager {...mails} />
    {/snippet}
  </Loaded>
</Page>
