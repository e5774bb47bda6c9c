<script lang="ts">
  import type { Problem } from '../api/client.ts'
  import TextField from '../ui/TextField.svelte'
  import { words } from './texts.ts'

  interface Props {
    value: string
    problem: Problem | undefined
    hint?: string
    /** For a field that appears in answer to something the person did. */
    takesFocus?: boolean
  }

  let { value = $bindable(), problem, hint = words.codeHint, takesFocus = false }: Props = $props()
</script>

<TextField
  label={words.code}
  {hint}
  {problem}
  autocomplete="one-time-code"
  autocapitalize="off"
  spellcheck="false"
  required
  {@attach (input: HTMLInputElement) => (takesFocus ? input.focus() : undefined)}
  bind:value
/>
