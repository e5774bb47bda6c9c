<script lang="ts">
  import CodeField from '$lib/access/CodeField.svelte'
  import Entrance from '$lib/access/Entrance.svelte'
  import { explained } from '$lib/access/refusals.ts'
  import { words } from '$lib/access/texts.ts'
  import { useSignIn, useSignUpIsOpen } from '$lib/api/generated.ts'
  import Form from '$lib/ui/Form.svelte'
  import TextField from '$lib/ui/TextField.svelte'
  import { t } from './texts.ts'

  const attempt = useSignIn()
  const signIn = explained(attempt)
  const settings = useSignUpIsOpen()
  const input = $state({ email: '', password: '', code: '' })
  /** The address whose account has asked for a code. */
  let askedOf = $state<string>()
  // Being asked for the code is the next step, not a mistake.
  const isAsking = $derived(attempt.problems.some(({ code }) => code === 'CODE_REQUIRED'))

  async function submit(): Promise<void> {
    const { email } = input
    await signIn.run({ input })
    if (isAsking) askedOf = email
  }
</script>

<Entrance title={words.signingIn}>
  <Form mutation={signIn} fields={['code']} submitLabel={t.signIn} onsubmit={submit}>
    <TextField
      label={t.email}
      type="email"
      autocomplete="username"
      required
      autofocus
      bind:value={input.email}
    />
    <TextField
      label={t.password}
      type="password"
      autocomplete="current-password"
      required
      bind:value={input.password}
    />
    {#if askedOf === input.email}
      <CodeField
        takesFocus
        problem={isAsking ? undefined : signIn.problemAt('code')}
        bind:value={input.code}
      />
    {/if}
  </Form>
  {#snippet links()}
    <a href="/account/reset">{words.forgotten}</a>
    {#if settings.data?.signUpIsOpen}<a href="/account/sign-up">{words.signUp}</a>{/if}
    <a href="/whois">{t.publicWhois}</a>
    <a href="/records">{t.publicDirectory}</a>
  {/snippet}
</Entrance>
