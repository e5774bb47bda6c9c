<script lang="ts">
  import { useSchedule, useUpdateSchedule } from '$lib/api/generated.ts'
  import { formatInstant } from '$lib/format.ts'
  import { useSignedIn } from '$lib/session.ts'
  import { common } from '$lib/texts.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import Card from '$lib/ui/Card.svelte'
  import Facts from '$lib/ui/Facts.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import Page from '$lib/ui/Page.svelte'
  import Pager from '$lib/ui/Pager.svelte'
  import { param } from '$lib/url-state.ts'
  import ScheduleForm from '../ScheduleForm.svelte'
  import { t } from '../texts.ts'
  import type { PageProps } from './$types'
  import Actions from './Actions.svelte'
  import Runs from './Runs.svelte'

  const { params }: PageProps = $props()

  const session = useSignedIn()
  const query = useSchedule(() => ({ id: params.id, after: param('after') }), { pollMs: 2000 })
  const update = useUpdateSchedule()
  let saved = $state(false)
</script>

<Loaded {query}>
  {#snippet children({ schedule })}
    {#if schedule}
      <Page title={schedule.name}>
        {#snippet badge()}{#if schedule.paused}<Badge tone="warn" text={t.paused} />{/if}{/snippet}
        {#snippet actions()}{#if session().canEditSchedules}<Actions {schedule} />{/if}{/snippet}
        <div class="columns">
          <Card>
            <Facts
              facts={[
                [t.owner, schedule.owner.name],
                [t.nextRun, schedule.nextRunAt && formatInstant(schedule.nextRunAt)],
              ]}
            />
            {#if session().canEditSchedules}
              {#key schedule.id}
                <ScheduleForm
                  initial={schedule}
                  mutation={update}
                  submitLabel={common.save}
                  onsubmit={async (values) =>
                    (saved = Boolean(await update.run({ input: { id: schedule.id, ...values } })))}
                />
              {/key}
              {#if saved}<Notice tone="good">{common.saved}</Notice>{/if}
            {:else}
              <Facts
                facts={[
                  [t.cron, schedule.cron],
                  [t.timeZone, schedule.timeZone],
                ]}
              />
              <pre>{schedule.document}</pre>
            {/if}
          </Card>
          <Card title={t.runs}>
            <Runs runs={schedule.runs.nodes} />
            <Pager {...schedule.runs} />
          </Card>
        </div>
      </Page>
    {:else}
      <Page title={t.missing}><a href="/schedules">{t.title}</a></Page>
    {/if}
  {/snippet}
</Loaded>
