<script lang="ts">
  import type { NameServersFragment } from '$lib/api/generated.ts'
  import { t } from '../texts.ts'
  import Fact from './Fact.svelte'

  const { hosts }: Pick<NameServersFragment, 'hosts'> = $props()
</script>

<Fact label={t('hosts')}>
  <ul class="bare">
    {#each hosts as { name, addresses } (name)}
      <li class="row">
        {name}
        <span class="row">
          {#each addresses as address (address)}<code class="quiet">{address}</code>{/each}
        </span>
      </li>
    {:else}
      <li class="quiet">{t('none')}</li>
    {/each}
  </ul>
</Fact>

<style>
  .row {
    align-items: baseline;
    row-gap: 0;
  }
</style>
