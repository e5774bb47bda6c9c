<script lang="ts">
  import type { Explained } from '$lib/access/refusals.ts'
  import { words } from '$lib/access/texts.ts'
  import type { Language } from '$lib/api/generated.ts'
  import { apiLanguage } from '$lib/language.ts'
  import Form from '$lib/ui/Form.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import TextField from '$lib/ui/TextField.svelte'
  import { t } from './texts.ts'

  interface Props {
    mutation: Explained<{ email: string; language: Language }, unknown>
    texts: { about: string; sent: (email: string) => string }
  }

  const { mutation, texts }: Props = $props()

  let email = $state('')
  let isSent = $state(false)

  async function submit(): Promise<void> {
    isSent = Boolean(await mutation.run({ email, language: apiLanguage }))
  }
</script>

{#if isSent}
  <Notice tone="good">{texts.sent(email)}</Notice>
{:else}
  <p>{texts.about}</p>
  <Form {mutation} fields={['email']} submitLabel={t.send} onsubmit={submit}>
    <TextField
      label={words.email}
      type="email"
      autocomplete="username"
      required
      autofocus
      problem={mutation.problemAt('email')}
      bind:value={email}
    />
  </Form>
{/if}
