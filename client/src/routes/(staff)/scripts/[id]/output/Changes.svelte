<script lang="ts">
  import { useScriptChanges } from '$lib/api/generated.ts'
  import { formatCount } from '$lib/format.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Pager from '$lib/ui/Pager.svelte'
  import Tabs from '$lib/ui/Tabs.svelte'
  import { hrefWith, param } from '$lib/url-state.ts'
  import ChangeTable from './ChangeTable.svelte'
  import { t } from './texts.ts'

  const { id, committed }: { id: string; committed: boolean } = $props()

  const ACTIONS = ['CREATE', 'UPDATE', 'DELETE'] as const
  const action = $derived(ACTIONS.find((each) => each === param('action')))
  const after = $derived(param('after'))
  const query = useScriptChanges(() => ({ id, action, after }))

  const tab = (value: string | null, text: string, count: number): [string, string] => [
    hrefWith({ action: value }),
    `${text} (${formatCount(count)})`,
  ]
</script>

<Loaded {query}>
  {#snippet children({ scriptRun: run })}
    {#if run}
      {@const total = ACTIONS.reduce((sum, each) => sum + run[each].totalCount, 0)}
      <section class="stack" data-sveltekit-noscroll data-sveltekit-keepfocus>
        <div class="row">
          <h2>{committed || total === 0 ? t.changes : t.changesNotKept}</h2>
          {#if total > 0}
            <Tabs
              label={t.action}
              current={hrefWith({ action })}
              tabs={[
                tab(null, t.all, total),
                ...ACTIONS.map((each) => tab(each, t.actions[each], run[each].totalCount)),
              ]}
            />
          {/if}
        </div>
        {#key run}<ChangeTable changes={run.changes.nodes} />{/key}
        <Pager {...run.changes} />
      </section>
    {/if}
  {/snippet}
</Loaded>
