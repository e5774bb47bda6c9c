<script lang="ts">
  import { useRecordHistory, type EntityFragment } from '$lib/api/generated.ts'
  import { textOf } from '$lib/entity/fields.ts'
  import { formatInstant } from '$lib/format.ts'
  import { apiLanguage } from '$lib/language.ts'
  import { common } from '$lib/texts.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Pager from '$lib/ui/Pager.svelte'
  import Table from '$lib/ui/Table.svelte'
  import { param } from '$lib/url-state.ts'
  import { t } from '../../texts.ts'

  const { entity }: { entity: EntityFragment } = $props()

  const query = useRecordHistory(() => ({
    type: entity.type,
    id: entity.id,
    after: param('after'),
    language: apiLanguage,
  }))
  const history = $derived(query.data?.entity?.history)
  const rows = $derived(
    history?.nodes.flatMap((revision) =>
      (revision.fields.length > 0 ? revision.fields : [null]).map((change, index) => ({
        revision,
        change,
        index,
      })),
    ) ?? [],
  )

  /** Such as `app`, or `schedule:` and a name. */
  function wordsForVia(via: string | null): string {
    const [way = '', ...name] = via?.split(':') ?? []
    const words: Partial<Record<string, string>> = t.via
    return `${words[way] ?? way} ${name.join(':')}`
  }

  /** History has values as they are stored, and the field of that name knows how to read them. */
  function spell(name: string, stored: string | null): string {
    const field = entity.fields.find((each) => each.name === name)
    if (stored === null) return '–'
    if (field?.type === 'flags' && /^(true|false)$/.test(stored))
      return stored === 'true' ? common.yes : common.no
    if (field?.type === 'flags') return textOf({ ...field, value: stored.split(', ') })
    return field?.type === 'date' || field?.type === 'number' ? textOf({ ...field, value: stored }) : stored
  }
</script>

<Loaded {query}>
  <Table
    label={t.history}
    {rows}
    key={({ revision, index }) => `${revision.id} ${index}`}
    empty={t.noHistory}
  >
    {#snippet head()}
      <th>{t.when}</th>
      <th>{t.who}</th>
      <th>{t.through}</th>
      <th>{t.field}</th>
      <th>{t.before}</th>
      <th>{t.after}</th>
    {/snippet}
    {#snippet row({ revision: { at, actor, via, action, fields }, change, index })}
      {#if index === 0}
        {@const rowspan = fields.length || 1}
        <td class="figure" {rowspan}>
          {formatInstant(at)}
          {#if action !== 'UPDATE'}<Badge
              tone={action === 'CREATE' ? 'good' : 'bad'}
              text={t.actions[action]}
            />{/if}
        </td>
        <td {rowspan}>{actor ?? t.nobody}</td>
        <td {rowspan}>{wordsForVia(via)}</td>
      {/if}
      <td>{change?.label}</td>
      <td class="value quiet">{change && spell(change.name, change.before)}</td>
      <td class="value">{change && spell(change.name, change.after)}</td>
    {/snippet}
  </Table>
  {#if history}<Pager {...history} />{/if}
</Loaded>

<style>
  .value {
    width: 25%;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
</style>
