<script lang="ts">
  import type { IxfImportState } from '$lib/api/generated.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import { t } from '../../texts.ts'

  const { state }: { state: IxfImportState } = $props()

  const TONES = {
    APPLIED: 'good',
    WAITING: 'warn',
    FAILED: 'bad',
    SUPERSEDED: 'accent',
    ROLLED_BACK: 'accent',
  } as const
</script>

<Badge tone={TONES[state]} text={t.states[state]} />
