<!-- @component A card for each section, in the same place whether the record is read or edited. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import Card from '../ui/Card.svelte'
  import { hasGroups, type Section } from './fields.ts'
  import { t } from './texts.ts'

  const { sections, children }: { sections: Section[]; children: Snippet<[Section]> } = $props()
</script>

<div class="sections">
  {#each sections as section (section.name)}
    <div class:wide={hasGroups(section)}>
      <Card title={section.label ?? t.general}>{@render children(section)}</Card>
    </div>
  {/each}
</div>

<style>
  .sections {
    display: flex;
    flex-wrap: wrap;
    gap: var(--gap);
  }
  .sections > div {
    display: grid;
    flex: 1 1 24rem;
    min-width: 0;
  }
  .sections > .wide {
    flex-basis: 100%;
  }
</style>
