<script lang="ts">
  import { onMount, tick } from 'svelte'
  import { goto } from '$app/navigation'
  import { useRunScript, type ScriptFragment, type ScriptRunFragment } from '$lib/api/generated.ts'
  import { newIdempotencyKey } from '$lib/idempotency-key.ts'
  import Card from '$lib/ui/Card.svelte'
  import Form from '$lib/ui/Form.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import { param } from '$lib/url-state.ts'
  import { runPath } from '../../paths.ts'
  import { formatSeconds } from '../runs.ts'
  import Checkbox from './Checkbox.svelte'
  import type { Draft } from './draft.svelte.ts'
  import { withFilesRead } from './files.ts'
  import FilledIn from './FilledIn.svelte'
  import { t } from './texts.ts'
  import VariableField from './VariableField.svelte'

  interface Props {
    script: ScriptFragment
    draft: Draft
    /** The run whose inputs the form starts with. */
    earlier?: ScriptRunFragment
  }

  const { script, draft, earlier }: Props = $props()

  const start = useRunScript()
  const commit = $derived(draft.commit ?? script.commitDefault)
  // Sending the same form twice makes one run. Any edit makes it another request.
  const request = $derived({
    data: draft.dataFor(script.variables),
    commit,
    idempotencyKey: newIdempotencyKey(),
  })
  let fieldset: HTMLFieldSetElement | undefined

  onMount(() => {
    if (!earlier) return
    draft.fillFrom(earlier, script.variables)
    draft.commit = earlier.commit || param('commit') === 'yes'
  })

  async function onsubmit(): Promise<void> {
    const input = { ...request, script: script.id }
    const { data, problems } = await withFilesRead(input.data)
    start.problems = problems
    const run = problems.length === 0 && (await start.run({ input: { ...input, data } }))?.run
    if (run) {
      draft.remember(run.id, data)
      return goto(runPath(script.id, run.id))
    }
    await tick()
    fieldset
      ?.querySelector<HTMLElement>('[aria-invalid=true]:not(fieldset), [aria-invalid=true] input')
      ?.focus()
  }
</script>

<div class="stack">
  {#if !script.canRun}
    <Notice tone="warn">{t.mayNotRun} <code>scripts.{script.id}</code></Notice>
  {:else if earlier}
    <FilledIn run={earlier} missing={draft.missingFrom(earlier, script.variables)} />
  {/if}
  <Card>
    <fieldset disabled={!script.canRun} bind:this={fieldset}>
      <Form
        mutation={start}
        fields={script.variables.map(({ name }) => `data.${name}`)}
        submitLabel={commit ? t.runAndCommit : t.startDryRun}
        {onsubmit}
      >
        {#each script.variables as variable (variable.name)}
          <VariableField
            {variable}
            problem={start.problemAt(`data.${variable.name}`)}
            bind:value={() => draft.valueOf(variable), (value) => draft.set(variable, value)}
          />
        {:else}
          <p>{t.noInput}</p>
        {/each}
        <hr />
        <Checkbox
          label={t.commit}
          hint={t.commitHint}
          bind:checked={() => commit, (isOn) => (draft.commit = isOn)}
        />
        {#snippet actions()}<span class="quiet">
            {t.timeLimit(formatSeconds(script.timeLimitSeconds))}
          </span>{/snippet}
      </Form>
    </fieldset>
  </Card>
</div>

<style>
  div {
    max-width: 44rem;
  }
  fieldset,
  hr {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  fieldset:disabled :global(:is(input, select, textarea)) {
    border-color: var(--line);
    background: var(--page);
    color: var(--text-quiet);
  }
  hr {
    border-top: 1px solid var(--line);
  }
</style>
