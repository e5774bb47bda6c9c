<!-- @component Records of one type. Its text, filters, order and page live in the URL. -->
<script lang="ts">
  import { useRecords, type RecordKindFragment } from '$lib/api/generated.ts'
  import { apiLanguage, language } from '$lib/language.ts'
  import { common } from '$lib/texts.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Pager from '$lib/ui/Pager.svelte'
  import ParamField from '$lib/ui/ParamField.svelte'
  import { hrefWith, param } from '$lib/url-state.ts'
  import Filter from './Filter.svelte'
  import RecordTable from './RecordTable.svelte'
  import { t } from './texts.ts'

  interface Props {
    kind: RecordKindFragment
    /** The filter that makes it a list of what belongs to one record. */
    fixed?: Record<string, string>
    /** Other columns and filters that `fixed` makes pointless. */
    implied?: string[]
  }

  const { kind, fixed = {}, implied = [] }: Props = $props()

  const COUNTED_UP_TO = 10_000

  const varies = ({ name }: { name: string }): boolean => !(name in fixed) && !implied.includes(name)
  const filters = $derived(kind.filters.filter(varies))
  const columns = $derived(kind.columns.filter(varies))
  const narrowing = $derived(['text', ...filters.map(({ name }) => name)].filter(param))
  const filter = $derived({ ...Object.fromEntries(filters.map(({ name }) => [name, param(name)])), ...fixed })
  const sort = $derived(param('sort') ?? columns.find(({ sortable }) => sortable)?.name)

  const query = useRecords(() => ({
    type: kind.type,
    text: param('text'),
    filter,
    sort,
    after: param('after'),
    columns: columns.map(({ name }) => name),
    upTo: COUNTED_UP_TO,
    language: apiLanguage,
  }))

  const exportQuery = $derived.by(() => {
    const all = Object.entries({ ...filter, type: kind.type, text: param('text'), sort, language })
    return new URLSearchParams(all.filter((entry): entry is [string, string] => entry[1] !== undefined))
  })
</script>

<search>
  <ParamField name="text" label={t.search} type="search" maxlength={200} />
  {#each filters as each (each.name)}<Filter filter={each} />{/each}
  {#if narrowing.length > 0}
    <a href={hrefWith(Object.fromEntries(narrowing.map((name) => [name, null])))}>{t.clear}</a>
  {/if}
</search>
<Loaded {query}>
  {#snippet children({ entities })}
    <RecordTable
      label={kind.plural}
      {columns}
      {sort}
      rows={entities.nodes}
      empty={narrowing.length > 0 ? common.noMatch : t.empty}
    />
    {#if entities.totalCount > 0}
      <div class="row">
        <Pager {...entities} countedUpTo={COUNTED_UP_TO} />
        <!-- Not marked as downloads, so that the refusal of too long a list can be read. -->
        <div class="row exports" data-sveltekit-reload>
          <a href="/files/entities.csv?{exportQuery}">{t.exportCsv}</a>
          <a href="/files/entities.json?{exportQuery}">{t.exportJson}</a>
        </div>
      </div>
    {/if}
  {/snippet}
</Loaded>

<style>
  search {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(11.5rem, 45%), 1fr));
    align-items: end;
    gap: var(--gap-small) var(--gap);
  }
  search a {
    padding-bottom: 0.6rem;
  }
  .exports {
    margin-left: auto;
  }
</style>
