<script lang="ts">
  import { goto } from '$app/navigation'
  import { useCreateSchedule, type CreateScheduleInput } from '$lib/api/generated.ts'
  import { common } from '$lib/texts.ts'
  import Card from '$lib/ui/Card.svelte'
  import Page from '$lib/ui/Page.svelte'
  import ScheduleForm from '../ScheduleForm.svelte'
  import { t } from '../texts.ts'

  const EXAMPLE = `mutation {
  processPayments(input: { includeDeferred: true }) {
    run { processed deferred }
    errors { code message }
  }
}`
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions()
  const create = useCreateSchedule()

  async function submit(input: CreateScheduleInput): Promise<void> {
    const created = (await create.run({ input }))?.schedule
    if (created) await goto(`/schedules/${created.id}`)
  }
</script>

<Page title={t.new}>
  <Card>
    <ScheduleForm
      initial={{ name: '', cron: '0 6 * * *', timeZone, document: EXAMPLE, variables: {} }}
      mutation={create}
      submitLabel={common.create}
      onsubmit={submit}
    />
  </Card>
</Page>
