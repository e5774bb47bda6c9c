<script lang="ts">
  import type { PublicRequestState } from '$lib/api/generated.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import { t } from './texts.ts'

  const { state }: { state: PublicRequestState } = $props()

  const TONES = { OPEN: 'accent', ACCEPTED: 'good', REJECTED: 'bad', EXPIRED: 'warn' } as const
</script>

<Badge tone={TONES[state]} text={t.states[state]} />
