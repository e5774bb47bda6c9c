<script lang="ts">
  import { untrack } from 'svelte'
  import { useRulePreview, type RuleConditions } from '$lib/api/generated.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import ShortList from '../payments/ShortList.svelte'
  import { t } from './texts.ts'

  const { id, conditions }: { id?: string; conditions: RuleConditions } = $props()

  const PAUSE_MS = 300
  let settled = $state.raw(untrack(() => conditions))
  $effect(() => {
    const latest = conditions
    const timer = setTimeout(() => (settled = latest), PAUSE_MS)
    return () => clearTimeout(timer)
  })
  const query = useRulePreview(() => ({ id, conditions: settled }))
</script>

<Loaded {query}>
  {#snippet children({ rulePreview: { count, complete, payments } })}
    <h3 aria-live="polite">{t.wouldTake(count, complete)}</h3>
    <ShortList {payments} empty={t.takesNone} />
  {/snippet}
</Loaded>
