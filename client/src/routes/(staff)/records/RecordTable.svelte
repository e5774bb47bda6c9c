<script lang="ts">
  import type { EntityValueFragment, RecordKindFragment, RecordRowFragment } from '$lib/api/generated.ts'
  import { textOf } from '$lib/entity/fields.ts'
  import { entityPath } from '$lib/entity/paths.ts'
  import Value from '$lib/entity/Value.svelte'
  import Table from '$lib/ui/Table.svelte'
  import { hrefWith } from '$lib/url-state.ts'
  import { t } from './texts.ts'

  interface Props {
    label: string
    columns: RecordKindFragment['columns']
    sort: string | undefined
    rows: RecordRowFragment[]
    empty: string
  }

  const { label, columns, sort, rows, empty }: Props = $props()

  const fieldOf = ({ fields }: RecordRowFragment, name: string): EntityValueFragment | undefined =>
    fields.find((field) => field.name === name)

  // The first column leads to the record, unless it names another one.
  const opensAtEnd = $derived(columns[0]?.type === 'entity_link')

  // Any but the first is left out where the viewer sees it in no row.
  const shown = $derived(
    columns.filter(({ name }, index) => index === 0 || rows.some((row) => fieldOf(row, name))),
  )

  /** The title, where no cell spells it, as with a domain that is stored in ASCII. */
  const otherNameOf = ({ title, fields }: RecordRowFragment): string =>
    fields.some((field) => textOf(field) === title) ? '' : title
</script>

<Table {label} {rows} key={({ id }) => id} {empty}>
  {#snippet head()}
    {#each shown as { name, label, type, sortable } (name)}
      {@const order = sort === name ? 'ascending' : sort === `-${name}` ? 'descending' : undefined}
      <th class:amount={type === 'number'} aria-sort={order}>
        {#if sortable}
          <a
            href={hrefWith({ sort: sort === name ? `-${name}` : name })}
            data-sveltekit-keepfocus
            data-sveltekit-noscroll
          >
            {label}
            <span aria-hidden="true">{order ? { ascending: '↑', descending: '↓' }[order] : '↕'}</span>
          </a>
        {:else}
          {label}
        {/if}
      </th>
    {/each}
    {#if opensAtEnd}<th><span class="unseen">{t.details}</span></th>{/if}
  {/snippet}
  {#snippet row(record)}
    {#each shown as { name, type }, index (name)}
      {@const field = fieldOf(record, name)}
      <td class:amount={type === 'number'}>
        {#if index === 0 && !opensAtEnd}
          {@const text = field && textOf(field)}
          <a class="record" href={entityPath(record)}>{text || record.title}</a>
          {#if text && type === 'string'}<span class="quiet">{otherNameOf(record)}</span>{/if}
        {:else if field}
          <Value {field} empty="" />
        {/if}
      </td>
    {/each}
    {#if opensAtEnd}<td class="amount">
        <a href={entityPath(record)} aria-label="{t.open}: {record.title}">{t.open}</a>
      </td>{/if}
  {/snippet}
</Table>

<style>
  th a {
    color: inherit;
    text-decoration: none;
  }
  th a:hover,
  th[aria-sort] a {
    color: var(--text);
  }
  .record {
    font-weight: 550;
  }
</style>
