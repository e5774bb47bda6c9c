<script lang="ts">
  import type { Problem } from '../api/client.ts'
  import TextField from '../ui/TextField.svelte'
  import { words } from './texts.ts'

  let { value = $bindable(), problem }: { value: string; problem: Problem | undefined } = $props()
</script>

<TextField
  label={words.newPassword}
  hint={problem ? null : words.newPasswordHint}
  {problem}
  type="password"
  autocomplete="new-password"
  required
  bind:value
/>
