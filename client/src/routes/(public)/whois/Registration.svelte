<!-- @component What all four types of object have: a registrar, dates and states. -->
<script lang="ts">
  import type { SponsorFragment, StateFragment } from '$lib/api/generated.ts'
  import Card from '$lib/ui/Card.svelte'
  import { t } from '../texts.ts'
  import Fact from './Fact.svelte'
  import Sponsor from './Sponsor.svelte'
  import States from './States.svelte'
  import When from './When.svelte'

  interface Props {
    object: Partial<Record<(typeof DATES)[number], string | null>> & {
      registrar: SponsorFragment | null
      states: StateFragment[]
    }
  }

  const { object }: Props = $props()

  const DATES = ['created', 'registered', 'expires', 'changed', 'transferred'] as const
  // A missing change or transfer may never have happened. Any other missing date is unknown.
  const dates = $derived(
    DATES.filter((date) => (date === 'changed' || date === 'transferred' ? object[date] : date in object)),
  )
</script>

<Card title={t('registration')}>
  <dl>
    <Sponsor registrar={object.registrar} />
    {#each dates as date (date)}
      <Fact label={t(date)}><When time={object[date] ?? null} /></Fact>
    {/each}
    <States states={object.states} />
  </dl>
</Card>
