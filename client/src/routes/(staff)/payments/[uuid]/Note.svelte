<script lang="ts">
  import { untrack } from 'svelte'
  import { useSetPaymentNote } from '$lib/api/generated.ts'
  import { useSignedIn } from '$lib/session.ts'
  import { common } from '$lib/texts.ts'
  import Facts from '$lib/ui/Facts.svelte'
  import TextField from '$lib/ui/TextField.svelte'
  import { t } from './texts.ts'

  const { uuid, note }: { uuid: string; note: string | null } = $props()

  const session = useSignedIn()
  const save = useSetPaymentNote()
  let typed = $state(untrack(() => note) ?? '')
  let saved = $state(false)

  async function onchange(): Promise<void> {
    saved = Boolean(await save.run({ input: { uuid, note: typed } }))
  }
</script>

{#if session().canEditNotes}
  <TextField
    name="note"
    label={t.note}
    hint={saved ? common.saved : t.noteHint}
    problem={save.problems[0]}
    maxlength={2000}
    oninput={() => (saved = false)}
    {onchange}
    bind:value={typed}
  />
{:else}
  <Facts facts={[[t.note, note]]} />
{/if}
