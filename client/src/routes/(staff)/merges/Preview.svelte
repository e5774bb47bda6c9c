<script lang="ts">
  import { useMergeOrganizations, useMergePreview } from '$lib/api/generated.ts'
  import Form from '$lib/ui/Form.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import { hrefWith } from '$lib/url-state.ts'
  import Moves from './Moves.svelte'
  import { t } from './texts.ts'

  interface Props {
    sourceId: string
    targetId: string
    onmerged: (source: string, target: string) => void
  }

  const { sourceId, targetId, onmerged }: Props = $props()

  const query = useMergePreview(() => ({ sourceId, targetId }))
  const mutation = useMergeOrganizations()

  async function merge(source: string, target: string): Promise<void> {
    if (!confirm(t.confirm(source, target))) return
    if (await mutation.run({ input: { sourceId, targetId } })) onmerged(source, target)
  }
</script>

<Loaded {query}>
  {#snippet children({ source, target, mergePreview })}
    {#if source && target}
      <h3>{t.whatMoves}</h3>
      <Moves moves={mergePreview} />
      <Notice tone="warn">{t.warning(source.name, target.name)}</Notice>
      <Form {mutation} submitLabel={t.merge} onsubmit={() => merge(source.name, target.name)}>
        {#snippet actions()}<a href={hrefWith({ source: targetId, target: sourceId })}>{t.swap}</a>{/snippet}
      </Form>
    {/if}
  {/snippet}
</Loaded>
