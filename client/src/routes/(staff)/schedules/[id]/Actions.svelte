<script lang="ts">
  import { goto } from '$app/navigation'
  import {
    useDeleteSchedule,
    useRunSchedule,
    useUpdateSchedule,
    type ScheduleFieldsFragment,
  } from '$lib/api/generated.ts'
  import { common } from '$lib/texts.ts'
  import Problems from '$lib/ui/Problems.svelte'
  import { t } from '../texts.ts'

  const { schedule }: { schedule: ScheduleFieldsFragment } = $props()

  const { id, paused, isMine } = $derived(schedule)
  const update = useUpdateSchedule()
  const run = useRunSchedule()
  const remove = useDeleteSchedule()

  async function confirmDelete(): Promise<void> {
    if (confirm(t.confirmDelete) && (await remove.run({ id }))) await goto('/schedules')
  }
</script>

<Problems problems={[...update.problems, ...run.problems, ...remove.problems]} />
{#if isMine}<button class="danger" onclick={confirmDelete}>{common.delete}</button>{/if}
<button onclick={() => update.run({ input: { id, paused: !paused } })}>{paused ? t.resume : t.pause}</button>
{#if isMine}<button class="primary" onclick={() => run.run({ id })}>{t.runNow}</button>{/if}
