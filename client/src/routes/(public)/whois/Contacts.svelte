<!-- @component The contacts that have one role in an object. -->
<script lang="ts">
  import type { ContactSummaryFragment } from '$lib/api/generated.ts'
  import { t } from '../texts.ts'
  import Disclosed from './Disclosed.svelte'
  import Fact from './Fact.svelte'
  import { recordPath } from './records.ts'
  import Verifications from './Verifications.svelte'

  interface Props {
    label: string
    contacts: ContactSummaryFragment[]
    empty?: string
  }

  const { label, contacts, empty = t('notGiven') }: Props = $props()
</script>

<Fact {label}>
  <ul class="bare stack">
    {#each contacts as { handle, name, organization, hiddenFields, verification } (handle)}
      <li>
        <a href={recordPath('Contact', handle)}>{handle}</a>
        {#if organization}
          <p><Disclosed value={organization} isHidden={hiddenFields.includes('ORGANIZATION')} /></p>
        {/if}
        {#if name}
          <p><Disclosed value={name} isHidden={hiddenFields.includes('NAME')} /></p>
        {:else if hiddenFields.includes('NAME')}
          <p class="quiet"><i>{t('hiddenName')}</i></p>
        {/if}
        <Verifications {verification} />
      </li>
    {:else}
      <li class="quiet">{empty}</li>
    {/each}
  </ul>
</Fact>

<style>
  ul {
    gap: 0.65rem;
  }
</style>
