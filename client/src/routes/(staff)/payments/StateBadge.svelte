<script lang="ts">
  import type { PaymentState } from '$lib/api/generated.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import { t } from './texts.ts'

  const { state }: { state: PaymentState } = $props()

  const TONES = { IMPORTED: 'accent', DEFERRED: 'warn', PROCESSED: 'good' } as const
</script>

<Badge tone={TONES[state]} text={t.states[state]} />
