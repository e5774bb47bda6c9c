<script lang="ts">
  import Table from '../ui/Table.svelte'
  import type { Group } from './fields.ts'
  import Lock from './Lock.svelte'
  import { t } from './texts.ts'
  import Value from './Value.svelte'

  const { label, groups }: { label: string; groups: Group[] } = $props()

  const columns = $derived(
    groups
      .flatMap(({ fields }) => fields.filter(({ type }) => type !== 'sub'))
      .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index),
  )
</script>

<Table {label} rows={groups} key={({ name }) => name} empty={t.none}>
  {#snippet head()}
    {#each columns as column (column.name)}
      <th>
        {column.label}
        {#if !column.isPublic}<Lock label={t.notPublic} />{/if}
      </th>
    {/each}
  {/snippet}
  {#snippet row({ fields })}
    {#each columns as column (column.name)}
      {@const field = fields.find(({ name }) => name === column.name)}
      <td>
        {#if field}<Value {field} />{/if}
      </td>
    {/each}
  {/snippet}
</Table>
