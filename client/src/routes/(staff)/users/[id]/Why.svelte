<script lang="ts">
  import { ACTIONS } from '$lib/access/grants.ts'
  import RecordPicker from '$lib/access/RecordPicker.svelte'
  import { words } from '$lib/access/texts.ts'
  import Card from '$lib/ui/Card.svelte'
  import Section from '$lib/ui/Section.svelte'
  import SelectField from '$lib/ui/SelectField.svelte'
  import TextField from '$lib/ui/TextField.svelte'
  import { param, setParams } from '$lib/url-state.ts'
  import Answer from './Answer.svelte'
  import { askedAction, askedSubject } from './question.ts'
  import { t } from './texts.ts'

  const { user }: { user: { id: string; name: string } } = $props()

  const action = $derived(askedAction())
  const subject = $derived(askedSubject())
  const pathInUrl = $derived(param('path') ?? '')
  let path = $derived(pathInUrl)

  function askAboutPath(event: SubmitEvent): void {
    event.preventDefault()
    setParams({ path: path.trim(), type: null, id: null })
  }
</script>

<Section title={t.why}>
  <Card>
    <p class="quiet">{t.whyAbout}</p>
    <div class="question">
      <SelectField
        label={t.action}
        options={ACTIONS.map((each) => [each, words.actions[each]])}
        bind:value={() => action, (chosen) => setParams({ action: chosen })}
      />
      <RecordPicker label={t.findRecord} onpick={({ type, id }) => setParams({ type, id, path: null })} />
      <form onsubmit={askAboutPath}>
        <TextField
          label={t.orPath}
          placeholder="payments.process"
          required
          spellcheck="false"
          bind:value={path}
        />
        <button>{t.ask}</button>
      </form>
    </div>
    {#if subject}
      <!-- Made anew for each question, so that an old answer never stands under a new one. -->
      {#key JSON.stringify([action, subject])}<Answer {user} {action} {subject} />{/key}
    {/if}
  </Card>
</Section>

<style>
  .question {
    display: grid;
    gap: var(--gap);
  }
  @media (width >= 48rem) {
    .question {
      grid-template-columns: 9rem 1fr 1fr;
      align-items: start;
    }
  }
  form {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: end;
    gap: var(--gap-small);
  }
  button {
    margin-bottom: 0.2rem;
  }
</style>
