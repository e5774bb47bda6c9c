<script lang="ts">
  import type { EntityFieldFragment, EntityType } from '../api/generated.ts'
  import { hasGroups, hasPublicField, sectionsOf, type Section } from './fields.ts'
  import GroupTable from './GroupTable.svelte'
  import Lock from './Lock.svelte'
  import Sections from './Sections.svelte'
  import { t } from './texts.ts'
  import Value from './Value.svelte'

  const { fields, listedApart }: { fields: EntityFieldFragment[]; listedApart: EntityType[] } = $props()

  /** Such a section would say that there are none, while a tab lists them. */
  const isOnlyForAdding = ({ groups, blanks }: Section): boolean =>
    groups.length === 0 && blanks.some(({ target }) => listedApart.includes(target.type))

  const sections = $derived(sectionsOf(fields).filter((section) => !isOnlyForAdding(section)))
  const isMarked = $derived(hasPublicField(fields))
</script>

<Sections {sections}>
  {#snippet children(section)}
    {#if section.fields.length > 0}
      <dl>
        {#each section.fields as field (field.name)}
          <dt class="quiet">
            {field.label}{#if isMarked && !field.isPublic}&nbsp;<Lock label={t.notPublic} />{/if}
          </dt>
          <dd><Value {field} /></dd>
        {/each}
      </dl>
    {/if}
    {#if section.groups.length > 0}
      <GroupTable label={section.label ?? t.general} groups={section.groups} />
    {:else if hasGroups(section)}
      <p class="quiet">{t.none}</p>
    {/if}
  {/snippet}
</Sections>
{#if sections.some((section) => section.fields.some(({ isPublic }) => !isPublic))}
  <p class="quiet legend"><Lock /> {isMarked ? t.notPublic : t.nothingPublic}</p>
{/if}

<style>
  dl {
    display: grid;
    grid-template-columns: minmax(7rem, max-content) minmax(50%, 1fr);
    gap: var(--gap-small) var(--gap-large);
  }
  dd {
    overflow-wrap: anywhere;
  }
  .legend {
    font-size: var(--small);
  }
</style>
