<!-- @component A form for a change that takes the password again, and a code from those who have codes on. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import Form from '../ui/Form.svelte'
  import TextField from '../ui/TextField.svelte'
  import CodeField from './CodeField.svelte'
  import type { Asked, Credentials } from './credentials.ts'
  import type { Explained } from './refusals.ts'
  import { words } from './texts.ts'

  interface Props {
    account: Asked
    mutation: Explained<never, unknown>
    fields?: string[]
    submitLabel: string
    onsubmit: (input: Credentials) => unknown
    /** Fields that come before the password. */
    lead?: Snippet
    children?: Snippet
  }

  const { account, mutation, fields = [], submitLabel, onsubmit, lead, children }: Props = $props()

  const input = $state({ password: '', code: '' })
</script>

<Form {mutation} fields={['password', 'code', ...fields]} {submitLabel} onsubmit={() => onsubmit(input)}>
  {@render lead?.()}
  <!-- Tells a password manager whose password this is. -->
  <input hidden autocomplete="username" value={account.email} />
  <TextField
    label={words.currentPassword}
    type="password"
    autocomplete="current-password"
    required
    problem={mutation.problemAt('password')}
    bind:value={input.password}
  />
  {@render children?.()}
  {#if account.hasCodes}<CodeField problem={mutation.problemAt('code')} bind:value={input.code} />{/if}
</Form>
