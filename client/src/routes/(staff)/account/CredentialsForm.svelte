<!-- @component A form for a change that takes the password again, and a code from those who have codes on. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import CodeField from '$lib/access/CodeField.svelte'
  import type { Explained } from '$lib/access/refusals.ts'
  import Form from '$lib/ui/Form.svelte'
  import TextField from '$lib/ui/TextField.svelte'
  import type { Credentials } from './credentials.ts'
  import { t } from './texts.ts'

  interface Props {
    account: { email: string; hasCodes: boolean }
    mutation: Explained<never, unknown>
    fields?: string[]
    submitLabel: string
    onsubmit: (input: Credentials) => unknown
    children?: Snippet
  }

  const { account, mutation, fields = [], submitLabel, onsubmit, children }: Props = $props()

  const input = $state({ password: '', code: '' })
</script>

<Form {mutation} fields={['password', 'code', ...fields]} {submitLabel} onsubmit={() => onsubmit(input)}>
  <!-- Tells a password manager whose password this is. -->
  <input hidden autocomplete="username" value={account.email} />
  <TextField
    label={t.currentPassword}
    type="password"
    autocomplete="current-password"
    required
    problem={mutation.problemAt('password')}
    bind:value={input.password}
  />
  {@render children?.()}
  {#if account.hasCodes}<CodeField problem={mutation.problemAt('code')} bind:value={input.code} />{/if}
</Form>
