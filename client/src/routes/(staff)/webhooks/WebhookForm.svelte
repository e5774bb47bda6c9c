<script lang="ts">
  import { untrack } from 'svelte'
  import type { Problem } from '$lib/api/client.ts'
  import { useEntityTypeNames, type WebhookFieldsFragment } from '$lib/api/generated.ts'
  import { apiLanguage } from '$lib/language.ts'
  import Checkboxes from '$lib/ui/Checkboxes.svelte'
  import FieldNotes from '$lib/ui/FieldNotes.svelte'
  import Form from '$lib/ui/Form.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import TextField from '$lib/ui/TextField.svelte'
  import { EVENTS, FAMILIES, ofFamily } from './events.ts'
  import { t } from './texts.ts'

  type Values = Pick<WebhookFieldsFragment, 'name' | 'url' | 'events' | 'entityTypes'>

  interface Props {
    initial: Values
    mutation: { pending: boolean; problems: Problem[]; problemAt(field: string): Problem | undefined }
    submitLabel: string
    onsubmit: (values: Values) => unknown
  }

  const { initial, mutation, submitLabel, onsubmit }: Props = $props()

  const NO_EVENT = { code: 'NO_EVENT', field: 'events', message: t.chooseEvent }
  const { name, url, events, entityTypes } = untrack(() => initial)
  const draft = $state({ name, url, events, entityTypes })
  const hearsOfEntities = $derived(ofFamily(draft.events, 'ENTITY').length > 0)
  const lacksEvents = $derived(draft.events.length === 0 && mutation.problemAt('events'))
  const kinds = useEntityTypeNames(() => ({ language: apiLanguage }))
  // A change of members is announced as one of their group.
  const hasOwnEvents = ({ type }: { type: string }): boolean => type !== 'GROUP_MEMBER'
  const id = $props.id()
</script>

<Form
  {mutation}
  fields={Object.keys(draft)}
  {submitLabel}
  onsubmit={() => onsubmit({ ...draft, entityTypes: hearsOfEntities ? draft.entityTypes : [] })}
>
  <TextField label={t.name} required problem={mutation.problemAt('name')} bind:value={draft.name} />
  <TextField
    label={t.url}
    hint={t.urlHint}
    type="url"
    placeholder="https://"
    required
    problem={mutation.problemAt('url')}
    bind:value={draft.url}
  />
  <div role="group" aria-labelledby={id} aria-describedby="{id}-notes">
    <h3 {id}>{t.events}</h3>
    <FieldNotes id="{id}-notes" problem={lacksEvents ? NO_EVENT : undefined} />
    {#each FAMILIES as family (family)}
      <Checkboxes
        label={t.families[family]}
        choices={ofFamily(EVENTS, family).map((value) => ({ value, label: t.eventLabels[value] }))}
        bind:values={draft.events}
      />
    {/each}
  </div>
  {#if hearsOfEntities}
    <Loaded query={kinds}>
      {#snippet children({ entityKinds })}
        <Checkboxes
          label={t.entityTypes}
          hint={t.entityTypesHint}
          problem={mutation.problemAt('entityTypes')}
          choices={entityKinds
            .filter(hasOwnEvents)
            .map(({ type, plural }) => ({ value: type, label: plural }))}
          bind:values={draft.entityTypes}
        />
      {/snippet}
    </Loaded>
  {/if}
</Form>

<style>
  h3 {
    margin-bottom: var(--gap-small);
  }
</style>
