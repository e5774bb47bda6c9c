<script lang="ts">
  import NewPasswordField from '$lib/access/NewPasswordField.svelte'
  import { explained } from '$lib/access/refusals.ts'
  import { words } from '$lib/access/texts.ts'
  import { useFollowAccountLink, type OpenLinkFragment } from '$lib/api/generated.ts'
  import { apiLanguage } from '$lib/language.ts'
  import Form from '$lib/ui/Form.svelte'
  import TextField from '$lib/ui/TextField.svelte'
  import { t } from '../texts.ts'

  interface Props {
    token: string
    link: OpenLinkFragment
    onfollowed: (link: OpenLinkFragment, password: string) => void
  }

  const { token, link, onfollowed }: Props = $props()

  const follow = explained(useFollowAccountLink())
  const typed = $state({ name: '', password: '' })

  async function submit(): Promise<void> {
    if (await follow.run({ input: { token, language: apiLanguage, ...typed } }))
      onfollowed(link, typed.password)
  }
</script>

{#if link.organizationName}<p>{t.invitedTo(link.organizationName)}</p>{/if}
<Form mutation={follow} fields={['name', 'password']} submitLabel={t.submits[link.purpose]} onsubmit={submit}>
  <!-- A field, so that a password manager knows whose password this is. -->
  <TextField label={words.email} type="email" autocomplete="username" readonly value={link.email} />
  {#if link.needsName}
    <TextField
      label={t.yourName}
      autocomplete="name"
      required
      problem={follow.problemAt('name')}
      bind:value={typed.name}
    />
  {/if}
  {#if link.needsPassword}
    <NewPasswordField problem={follow.problemAt('password')} bind:value={typed.password} />
  {/if}
</Form>
