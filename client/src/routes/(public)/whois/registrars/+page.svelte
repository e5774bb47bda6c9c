<script lang="ts">
  import { useRegistrarList } from '$lib/api/generated.ts'
  import Card from '$lib/ui/Card.svelte'
  import SelectField from '$lib/ui/SelectField.svelte'
  import { param, setParams } from '$lib/url-state.ts'
  import Answered from '../../Answered.svelte'
  import PublicPage from '../../PublicPage.svelte'
  import { t } from '../../texts.ts'
  import Certification from '../Certification.svelte'
  import { groupLabel } from '../groups.ts'
  import { recordPath } from '../records.ts'

  const group = $derived(param('group'))
  const query = useRegistrarList(() => ({ group }))
</script>

<Answered {query}>
  {#snippet children({ registrarGroups, registrarList })}
    <PublicPage title={t('registrars')}>
      <p class="quiet">{t('registrarsHelp')}</p>
      {#if registrarGroups.length > 0}
        <div class="row">
          <SelectField
            label={t('group')}
            options={[
              ['', t('allRegistrars')],
              ...registrarGroups.map(({ name }) => [name, groupLabel(name)] as const),
            ]}
            bind:value={() => group ?? '', (chosen) => setParams({ group: chosen })}
          />
        </div>
      {/if}
      <Card>
        <ul class="bare">
          {#each registrarList as { handle, name, url, certification } (handle)}
            <li>
              <div>
                <a class="name" href={recordPath('Registrar', handle)}>{name}</a>
                {#if url}<p><a class="quiet" href={url}>{url.replace(/^https?:\/\/|\/$/g, '')}</a></p>{/if}
              </div>
              <Certification {name} {certification} />
            </li>
          {:else}
            <li class="quiet">{t('noRegistrars')}</li>
          {/each}
        </ul>
      </Card>
    </PublicPage>
  {/snippet}
</Answered>

<style>
  li {
    display: grid;
    align-items: center;
    gap: 0.25rem var(--gap);
  }
  li + li {
    margin-top: var(--gap);
    padding-top: var(--gap);
    border-top: 1px solid var(--line);
  }
  .name {
    font-weight: 600;
  }
  @media (width >= 40rem) {
    li {
      grid-template-columns: 1fr 17rem;
    }
  }
</style>
