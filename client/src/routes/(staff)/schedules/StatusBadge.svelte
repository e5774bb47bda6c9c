<script lang="ts">
  import type { ScheduleRunStatus } from '$lib/api/generated.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import { t } from './texts.ts'

  const { status }: { status: ScheduleRunStatus } = $props()

  const TONES = { QUEUED: 'accent', RUNNING: 'accent', SUCCEEDED: 'good', FAILED: 'bad' } as const
</script>

<Badge tone={TONES[status]} text={t.statuses[status]} />
