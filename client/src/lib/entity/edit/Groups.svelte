<!-- @component The records of one section that are saved along with the main one. -->
<script lang="ts">
  import { tick } from 'svelte'
  import type { Group, Section } from '../fields.ts'
  import { t } from '../texts.ts'
  import type { Draft, Member } from './draft.svelte.ts'
  import GroupForm from './GroupForm.svelte'

  const { draft, section }: { draft: Draft; section: Section } = $props()

  let list: HTMLElement

  async function add(blank: Group): Promise<void> {
    draft.add(section, blank)
    await tick()
    list.querySelector<HTMLElement>(':scope > fieldset:last-of-type :is(input, select, textarea)')?.focus()
  }

  function discard(member: Member): void {
    draft.discard(member)
    list.querySelector<HTMLElement>(':scope > p button')?.focus()
  }
</script>

<div class="stack" bind:this={list}>
  {#each draft.members.filter((member) => member.section === section.name) as member (member.part)}
    <GroupForm {draft} {member} ondiscard={() => discard(member)} />
  {/each}
  {#each section.blanks as blank (blank.name)}
    <p>
      <button type="button" aria-label={t.addOne(blank.label)} onclick={() => add(blank)}>{t.add}</button>
    </p>
  {/each}
</div>
