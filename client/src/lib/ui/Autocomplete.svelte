<!-- @component A text input that offers choices. Its value is the choice taken, or else whatever was typed. -->
<script lang="ts">
  import { Combobox } from 'bits-ui'
  import { common } from '../texts.ts'
  import type { ControlAttributes } from './Field.svelte'

  interface Props {
    control: ControlAttributes
    choices: { value: string; label: string }[]
    value: string | undefined
  }

  let { control, choices, value = $bindable() }: Props = $props()

  const MOST_SHOWN = 20
  const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

  const matches = $derived.by(() => {
    const typed = folded(value ?? '').trim()
    const found = choices.filter((choice) => folded(`${choice.value} ${choice.label}`).includes(typed))
    // Enter takes the first, which must be REG-A and not REG-AB when that is what was typed.
    const exact = found.filter((choice) => folded(choice.value) === typed)
    return [...new Set([...exact, ...found])].slice(0, MOST_SHOWN)
  })
  const chosen = $derived(choices.find((choice) => choice.value === value))
</script>

<Combobox.Root
  type="single"
  allowDeselect={false}
  inputValue={value ?? ''}
  bind:value={() => chosen?.value ?? '', (taken) => (value = taken)}
>
  <Combobox.Input {...control} autocomplete="off" oninput={(event) => (value = event.currentTarget.value)} />
  <Combobox.Content class="choices" sideOffset={4} align="start">
    {#each matches as choice (choice.value)}
      <Combobox.Item value={choice.value} label={choice.value}>
        {choice.label} <span class="quiet">{choice.value}</span>
      </Combobox.Item>
    {:else}
      <p class="quiet">{common.noMatch}</p>
    {/each}
  </Combobox.Content>
</Combobox.Root>
{#if chosen}<p class="quiet">{chosen.label}</p>{/if}
