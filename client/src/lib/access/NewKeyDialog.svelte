<script lang="ts">
  import { untrack } from 'svelte'
  import { useCreateApiKey, type GrantFieldsFragment } from '../api/generated.ts'
  import Dialog from '../ui/Dialog.svelte'
  import SelectField from '../ui/SelectField.svelte'
  import ShownOnce from '../ui/ShownOnce.svelte'
  import TextField from '../ui/TextField.svelte'
  import { WRONG_PASSWORD, type Asked, type Credentials } from './credentials.ts'
  import CredentialsForm from './CredentialsForm.svelte'
  import GrantEditor from './GrantEditor.svelte'
  import { pathFields } from './grants.ts'
  import { explained } from './refusals.ts'
  import { words } from './texts.ts'

  interface Props {
    account: Asked
    organizationId?: string
    onclose: () => void
  }

  const { account, organizationId, onclose }: Props = $props()

  const t = words.keys
  const create = explained(useCreateApiKey(), WRONG_PASSWORD)
  const typed = $state({ name: '', access: 'readOnly', lastDay: '' })
  const readOnly = $derived(typed.access === 'readOnly')
  let grants = $state<GrantFieldsFragment[]>([
    { path: untrack(() => (organizationId ? `org.${organizationId}` : '')), actions: ['READ'] },
  ])
  let token = $state<string | null>()

  async function submit(credentials: Credentials): Promise<void> {
    const bounds = readOnly ? { readOnly } : { grants }
    const input = { organizationId, name: typed.name, lastDay: typed.lastDay || null, ...bounds }
    token = (await create.run({ input: { ...input, ...credentials } }))?.token
  }
</script>

<Dialog title={token ? typed.name : t.new} {onclose}>
  {#if token}
    <ShownOnce warning={t.shownOnce} label={t.token} text={token}>
      <p class="quiet">{t.usage} <code>Authorization: Bearer …</code></p>
    </ShownOnce>
  {:else}
    <CredentialsForm
      {account}
      mutation={create}
      fields={['name', 'lastDay', ...pathFields(grants)]}
      submitLabel={t.create}
      onsubmit={submit}
    >
      {#snippet lead()}
        <TextField
          label={t.name}
          hint={t.nameHint}
          required
          problem={create.problemAt('name')}
          bind:value={typed.name}
        />
        <div>
          <SelectField
            label={t.access}
            options={[
              ['readOnly', t.readOnly],
              ['listed', t.listed],
            ]}
            bind:value={typed.access}
          />
          <p class="quiet hint">{readOnly ? t.readOnlyHint : t.listedHint}</p>
        </div>
        {#if !readOnly}<GrantEditor fewest={1} problemAt={create.problemAt} bind:grants />{/if}
        <TextField
          label={t.lastDay}
          hint={t.lastDayHint}
          type="date"
          max="9998-12-31"
          problem={create.problemAt('lastDay')}
          bind:value={typed.lastDay}
        />
      {/snippet}
    </CredentialsForm>
  {/if}
</Dialog>

<style>
  .hint {
    font-size: var(--small);
  }
</style>
