<script lang="ts">
  import type { OverviewQuery } from '$lib/api/generated.ts'
  import Card from '$lib/ui/Card.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import { t } from './texts.ts'

  const { data }: { data: OverviewQuery } = $props()

  const schedules = $derived(data.schedules.filter(({ failing }) => failing))
  const processors = $derived(data.overview.failingProcessors)
  const refusals = $derived(data.statementImports.nodes.filter(({ refusal }) => refusal))
</script>

<Card title={t.health}>
  {#each schedules as { id, name } (id)}<Notice tone="bad">
      {t.scheduleFailing} <a href="/schedules/{id}">{name}</a>
    </Notice>{/each}
  {#each processors as { processor, failed, lastError } (processor)}<Notice tone="bad">
      {t.processorFailing(processor, failed)}
      {lastError}
    </Notice>{/each}
  {#each refusals as { id, refusal } (id)}<Notice tone="warn">
      <a href="/statements">{t.refused}</a>
      {refusal}
    </Notice>{/each}
  {#if schedules.length + processors.length + refusals.length === 0}<p class="quiet">{t.healthy}</p>{/if}
</Card>
