<script lang="ts">
  import { useSignIn } from '$lib/api/generated.ts'
  import { switchLanguage } from '$lib/language.ts'
  import { common } from '$lib/texts.ts'
  import Card from '$lib/ui/Card.svelte'
  import Form from '$lib/ui/Form.svelte'
  import TextField from '$lib/ui/TextField.svelte'
  import { t } from './texts.ts'

  const signIn = useSignIn()
  const input = $state({ email: '', password: '' })
</script>

<svelte:head><title>{t.signIn} · regdesk</title></svelte:head>

<main class="stack">
  <h1>regdesk</h1>
  <Card>
    <Form mutation={signIn} submitLabel={t.signIn} onsubmit={() => signIn.run({ input })}>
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
      {#snippet actions()}
        <button type="button" class="plain" onclick={switchLanguage}>{common.otherLanguage}</button>
      {/snippet}
    </Form>
  </Card>
  <a href="/whois">{t.publicWhois}</a>
</main>

<style>
  main {
    max-width: 23rem;
    margin: 18vh auto 0;
    padding: 1rem;
  }
</style>
