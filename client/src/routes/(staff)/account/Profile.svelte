<script lang="ts">
  import { untrack } from 'svelte'
  import { words } from '$lib/access/texts.ts'
  import { useUpdateAccount, type OwnAccountFragment } from '$lib/api/generated.ts'
  import { common } from '$lib/texts.ts'
  import Card from '$lib/ui/Card.svelte'
  import Facts from '$lib/ui/Facts.svelte'
  import Form from '$lib/ui/Form.svelte'
  import SelectField from '$lib/ui/SelectField.svelte'
  import TextField from '$lib/ui/TextField.svelte'
  import { LANGUAGES } from '../organizations/texts.ts'
  import { t } from './texts.ts'

  const { account }: { account: OwnAccountFragment } = $props()

  const update = useUpdateAccount()
  const input = $state(untrack(() => ({ name: account.name, language: account.language })))
  let isSaved = $state(false)

  async function submit(): Promise<void> {
    isSaved = Boolean(await update.run({ input }))
  }
</script>

<Card>
  <h3>{t.profile}</h3>
  <Facts facts={[[words.email, account.email]]} />
  <div oninput={() => (isSaved = false)}>
    <Form mutation={update} fields={['name']} submitLabel={common.save} onsubmit={submit}>
      <TextField
        label={words.name}
        autocomplete="name"
        required
        problem={update.problemAt('name')}
        bind:value={input.name}
      />
      <SelectField label={t.mailLanguage} options={LANGUAGES} bind:value={input.language} />
      {#snippet actions()}<span class="quiet" role="status">{isSaved ? common.saved : ''}</span>{/snippet}
    </Form>
  </div>
</Card>
