<!-- @component Finds records as one types, and hands over the one that is picked. -->
<script lang="ts">
  import { Combobox } from 'bits-ui'
  import { useRecordsToPick, type EntityType, type PickedRecordFragment } from '../api/generated.ts'
  import { common } from '../texts.ts'
  import Field from '../ui/Field.svelte'
  import { words } from './texts.ts'

  interface Props {
    label: string
    hint?: string
    types?: EntityType[]
    offers?: (record: PickedRecordFragment) => boolean
    onpick: (record: PickedRecordFragment) => void
  }

  const { label, hint, types, offers = () => true, onpick }: Props = $props()

  const PAUSE_MS = 200
  let typed = $state('')
  let text = $state('')
  const query = useRecordsToPick(() => ({ text, types, isAsked: text !== '' }))
  const found = $derived(query.data?.search?.filter(offers))
  const keyOf = ({ type, id }: PickedRecordFragment): string => `${type} ${id}`

  $effect(() => {
    const next = typed.trim()
    const timer = setTimeout(() => (text = next), PAUSE_MS)
    return () => clearTimeout(timer)
  })

  function pick(key: string): void {
    const record = found?.find((each) => keyOf(each) === key)
    typed = ''
    if (record) onpick(record)
  }
</script>

<Field {label} {hint} problem={query.problem}>
  {#snippet children(control)}
    <Combobox.Root type="single" bind:value={() => '', pick}>
      <Combobox.Input {...control} autocomplete="off" placeholder={common.typeToFind}>
        <!-- Our own input, since the library's would keep the text of what was picked. -->
        {#snippet child({ props })}<input {...props} bind:value={typed} />{/snippet}
      </Combobox.Input>
      <Combobox.Content
        class="choices"
        aria-label={label}
        sideOffset={4}
        align="start"
        hidden={!typed.trim()}
      >
        {#each found ?? [] as record (keyOf(record))}
          <Combobox.Item value={keyOf(record)}>
            {record.title}
            <span class="quiet">
              {[types?.length !== 1 && words.types[record.type], record.detail].filter(Boolean).join(' · ')}
            </span>
          </Combobox.Item>
        {:else}
          <p class="quiet">{found ? common.noMatch : common.loading}</p>
        {/each}
      </Combobox.Content>
    </Combobox.Root>
  {/snippet}
</Field>
