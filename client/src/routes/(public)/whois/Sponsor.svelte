<script lang="ts">
  import type { SponsorFragment } from '$lib/api/generated.ts'
  import { t } from '../texts.ts'
  import Fact from './Fact.svelte'
  import { recordPath } from './records.ts'

  const { registrar }: { registrar: SponsorFragment | null } = $props()
</script>

<Fact label={t('registrar')}>
  {#if registrar}
    <a href={recordPath('Registrar', registrar.handle)}>{registrar.name}</a>
  {:else}
    <span class="quiet">{t('unknown')}</span>
  {/if}
</Fact>
