<script lang="ts">
  import { untrack } from 'svelte'
  import { goto } from '$app/navigation'
  import { useRecordDetails, type RecordKindFragment } from '$lib/api/generated.ts'
  import Entity from '$lib/entity/Entity.svelte'
  import { entityPath, listPath, slugOf } from '$lib/entity/paths.ts'
  import { apiLanguage } from '$lib/language.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Page from '$lib/ui/Page.svelte'
  import Tabs from '$lib/ui/Tabs.svelte'
  import { param } from '$lib/url-state.ts'
  import OfKind from '../../OfKind.svelte'
  import RecordList from '../../RecordList.svelte'
  import SignInHint from '../../SignInHint.svelte'
  import { t } from '../../texts.ts'
  import History from './History.svelte'
  import Links from './Links.svelte'

  const { kind, id }: { kind: RecordKindFragment; id: string } = $props()

  const asked = untrack(() => ({ type: kind.type, id }))
  const query = useRecordDetails(() => ({ ...asked, language: apiLanguage }))
  const entity = $derived(query.data?.entity ?? null)

  const lists = $derived(
    entity?.related.map((list) => ({ ...list, tab: `${slugOf(list.type)}.${list.filter}` })) ?? [],
  )
  const tabs = $derived([...lists, ...(entity?.history ? [{ tab: 'history', label: t.history }] : [])])
  const open = $derived(tabs.find(({ tab }) => tab === param('tab'))?.tab)
  const list = $derived(lists.find(({ tab }) => tab === open))
  const listHref = $derived(kind.canList ? listPath(kind.type) : undefined)

  function follow(saved: typeof asked): void {
    if (saved.id !== asked.id) void goto(entityPath(saved), { replaceState: true })
  }

  /** What can be restored stays on the page, with the button for that. */
  function leave(): void {
    if (!kind.canRestore) void goto(listHref ?? '/records', { replaceState: true })
  }
</script>

{#snippet toolbar()}
  <Tabs
    label={t.tabs}
    current={entityPath(asked, open)}
    tabs={[
      [entityPath(asked), t.details],
      ...tabs.map(({ tab, label }): [string, string] => [entityPath(asked, tab), label]),
    ]}
  />
{/snippet}

<Loaded {query}>
  <Page title={entity?.title ?? t.missing}>
    {#snippet badge()}
      <span class="quiet">
        {#if listHref}<a href={listHref}>{kind.label}</a>{:else}{kind.label}{/if}
        {#if entity?.detail}· {entity.detail}{/if}
      </span>
    {/snippet}
    {#snippet actions()}{#if entity && !entity.isDeleted}<Links {entity} />{/if}{/snippet}
    {#if entity && open}
      <div class="row tabs">{@render toolbar()}</div>
      {#if list}
        {#key open}
          <OfKind slug={slugOf(list.type)}>
            {#snippet children(related)}<RecordList
                kind={related}
                fixed={{ [list.filter]: entity.id }}
                implied={list.implies}
              />{/snippet}
          </OfKind>
        {/key}
      {:else}
        <History {entity} />
      {/if}
    {:else}
      <Entity
        {entity}
        canRestore={kind.canRestore}
        listedApart={lists.map(({ type }) => type)}
        toolbar={tabs.length > 0 ? toolbar : undefined}
        onsaved={follow}
        ondeleted={leave}
      />
      {#if !entity}<SignInHint />{/if}
    {/if}
  </Page>
</Loaded>

<style>
  .tabs {
    min-height: 2rem;
  }
</style>
