<script lang="ts">
  import type { StateFragment } from '$lib/api/generated.ts'
  import { t } from '../texts.ts'
  import Fact from './Fact.svelte'

  const { states }: { states: StateFragment[] } = $props()
</script>

<Fact label={t('states')}>
  <ul class="bare">
    {#each states as { code, label } (code)}<li>{label}</li>{:else}<li>{t('noStates')}</li>{/each}
  </ul>
</Fact>
