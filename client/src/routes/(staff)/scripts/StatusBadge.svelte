<script lang="ts">
  import type { ScriptRunStatus } from '$lib/api/generated.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import { t } from './texts.ts'

  const { status }: { status: ScriptRunStatus } = $props()

  const TONES = {
    QUEUED: 'accent',
    RUNNING: 'accent',
    SUCCEEDED: 'good',
    FAILED: 'bad',
    CANCELLED: 'warn',
    TIMED_OUT: 'bad',
  } as const
</script>

<Badge tone={TONES[status]} text={t.statuses[status]} />
