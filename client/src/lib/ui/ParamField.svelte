<!-- @component An input whose value lives in the URL. It waits for a pause in typing before it navigates. -->
<script lang="ts">
  import { onDestroy } from 'svelte'
  import type { HTMLInputAttributes } from 'svelte/elements'
  import { param, setParams } from '../url-state.ts'
  import TextField from './TextField.svelte'

  const { name, label, ...attributes }: Omit<HTMLInputAttributes, 'value'> & { name: string; label: string } =
    $props()

  const PAUSE_MS = 250
  // A date input reports years such as 0002 while one is being typed.
  const DATE_RANGE = { min: '1000-01-01', max: '9999-12-31' }
  const inUrl = $derived(param(name) ?? '')
  let value = $derived(inUrl)
  let timer: number | undefined

  function oninput({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    clearTimeout(timer)
    timer = window.setTimeout(() => input.validity.valid && setParams({ [name]: input.value }), PAUSE_MS)
  }

  onDestroy(() => clearTimeout(timer))
</script>

<TextField {label} {...attributes.type === 'date' ? DATE_RANGE : {}} {...attributes} {oninput} bind:value />
