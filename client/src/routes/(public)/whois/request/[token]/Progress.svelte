<script lang="ts">
  import type { ResponseFragment } from '$lib/api/generated.ts'
  import Notice from '$lib/ui/Notice.svelte'
  import { t } from '../../requests/texts.ts'

  const { state, reason }: Pick<ResponseFragment, 'state' | 'reason'> = $props()

  const TONES = { OPEN: 'accent', ACCEPTED: 'good', REJECTED: 'bad', EXPIRED: 'warn' } as const
</script>

<Notice tone={TONES[state]}>
  <strong>{t(state)}</strong>
  <p>{t(`${state}.help`)}</p>
  {#if reason}<p class="reason">{t('reason', { reason })}</p>{/if}
  {#if state === 'REJECTED' || state === 'EXPIRED'}<a href="/whois/requests">{t('newRequest')}</a>{/if}
</Notice>

<style>
  .reason {
    margin: 0.5rem 0;
    white-space: pre-line;
  }
</style>
