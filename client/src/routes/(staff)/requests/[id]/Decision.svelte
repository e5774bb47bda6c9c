<!-- @component Accepts or rejects. It outlives the open request, to say when a decision came too late. -->
<script lang="ts">
  import {
    useAcceptPublicRequest,
    useRejectPublicRequest,
    type RequestDetailsFragment,
  } from '$lib/api/generated.ts'
  import Card from '$lib/ui/Card.svelte'
  import Field from '$lib/ui/Field.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import Problems from '$lib/ui/Problems.svelte'
  import { t } from '../texts.ts'

  const { request }: { request: RequestDetailsFragment } = $props()

  const accept = useAcceptPublicRequest()
  const reject = useRejectPublicRequest()
  let last = $state.raw<typeof accept | typeof reject>(accept)
  let reason = $state('')
  let isDecidedHere = $state(false)

  const isOpen = $derived(request.state === 'OPEN')
  const hasExpired = $derived(request.state === 'EXPIRED' || Date.parse(request.expiresAt) <= Date.now())
  const wasRefused = $derived(last.problems.some(({ code }) => code === 'ALREADY_RESOLVED'))
  // Polling can bring the news while a reason is still being typed.
  const wasOvertaken = $derived(!isOpen && reason !== '' && !isDecidedHere && !last.pending)

  async function decide(decision: typeof last): Promise<void> {
    if (last.pending || isDecidedHere) return
    last = decision
    isDecidedHere = Boolean(await decision.run({ id: request.id, reason }))
  }
</script>

{#if wasRefused || wasOvertaken}
  <Notice tone="bad">{hasExpired ? t.tooLate : t.forestalled}</Notice>
{:else if isOpen}
  <Card title={t.decision}>
    <Field label={t.reason} hint={t.reasonHint} problem={last.problemAt('reason')}>
      {#snippet children(control)}
        <textarea {...control} rows="3" maxlength="2000" bind:value={reason}></textarea>
      {/snippet}
    </Field>
    <Problems problems={last.problems.filter(({ field }) => field !== 'reason')} />
    <div class="row" aria-busy={last.pending}>
      <button class="primary" disabled={Boolean(request.obstacle)} onclick={() => decide(accept)}>
        {t.accept}{accept.pending ? '…' : ''}
      </button>
      <button class="danger" onclick={() => decide(reject)}>{t.reject}{reject.pending ? '…' : ''}</button>
    </div>
  </Card>
{/if}
