<script lang="ts">
  import { tick, untrack } from 'svelte'
  import { beforeNavigate } from '$app/navigation'
  import { useSaveEntity, type EntityFragment } from '../../api/generated.ts'
  import { apiLanguage } from '../../language.ts'
  import { common } from '../../texts.ts'
  import Notice from '../../ui/Notice.svelte'
  import Problems from '../../ui/Problems.svelte'
  import { hasGroups, hasPublicField } from '../fields.ts'
  import Sections from '../Sections.svelte'
  import { t } from '../texts.ts'
  import { Draft, type Blank } from './draft.svelte.ts'
  import Groups from './Groups.svelte'
  import Inputs from './Inputs.svelte'

  interface Props {
    /** It turns null when someone else deletes the record, and the input stays all the same. */
    entity: EntityFragment | Blank | null
    /** Null when the viewer can no longer see what they saved. */
    onsaved: (entity: EntityFragment | null) => void
    oncancel: () => void
  }

  const { entity, onsaved, oncancel }: Props = $props()

  const opened = untrack(() => entity as EntityFragment | Blank)
  const isNew = !('id' in opened)
  // Whether a field is public can depend on the record, so a blank form cannot tell.
  const isMarked = !isNew && hasPublicField(opened.fields)
  const draft = new Draft(opened)
  const save = useSaveEntity()
  let form: HTMLFormElement
  let isFinished = false

  // Every mutation makes the page ask again, so after a conflict the other person's version arrives here.
  $effect(() => {
    const latest = entity
    if (latest) untrack(() => draft.follow(latest))
  })
  $effect(() => form.querySelector<HTMLElement>('input, select, textarea')?.focus())

  beforeNavigate(({ type, from, to, cancel }) => {
    if (isFinished || !draft.isChanged || (type === 'link' && from?.url.href === to?.url.href)) return
    // When the tab is closing, cancelling makes the browser ask.
    if (type === 'leave' || !confirm(t.leave)) cancel()
  })

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault()
    if (save.pending) return
    const saved = await save.run({ input: draft.toInput(), language: apiLanguage })
    isFinished = saved !== null
    if (saved) return onsaved(saved.entity)
    draft.place(save.problems.filter(({ code }) => code !== 'CONFLICT'))
    await tick()
    const first =
      form.querySelector<HTMLElement>('[aria-invalid=true]') ?? form.querySelector<HTMLElement>('.top')
    first?.focus()
    first?.scrollIntoView({ block: 'center' })
  }

  function cancel(): void {
    isFinished = true
    oncancel()
  }

  const isConflict = $derived(draft.isChangedByOther || save.problems.some(({ code }) => code === 'CONFLICT'))
</script>

<form class="stack" aria-busy={save.pending} bind:this={form} {onsubmit}>
  {#if isConflict || save.problems.length > 0}
    <div class="stack top" tabindex="-1">
      {#if isConflict}<Notice tone="warn">{t.conflict}</Notice>{/if}
      <Problems problems={draft.main.otherProblems} />
      {#if draft.hasMarkedProblems}<Notice tone="bad">{t.notSaved}</Notice>{/if}
    </div>
  {/if}
  <Sections sections={draft.sections}>
    {#snippet children(section)}
      {#if section.fields.length > 0}<Inputs
          {draft}
          part={draft.main}
          fields={section.fields}
          {isMarked}
        />{/if}
      {#if hasGroups(section)}<Groups {draft} {section} />{/if}
    {/snippet}
  </Sections>
  <div class="row buttons">
    <button class="primary" aria-disabled={save.pending}>
      {isNew ? t.create : common.save}{save.pending ? '…' : ''}
    </button>
    <button type="button" onclick={cancel}>{common.cancel}</button>
    {#if draft.isChanged}<span class="quiet">{t.unsaved}</span>{/if}
  </div>
</form>

<style>
  .top {
    outline: none;
  }
  .buttons {
    position: sticky;
    bottom: 0;
    padding: var(--gap) 0;
    border-top: 1px solid var(--line);
    background: var(--page);
  }
  /* Keeps a focused control from under the buttons. */
  :global(html):has(.buttons) {
    scroll-padding-bottom: 5rem;
  }
</style>
