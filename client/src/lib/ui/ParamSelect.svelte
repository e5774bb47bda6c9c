<!-- @component A filter whose choice lives in the URL. -->
<script lang="ts">
  import { common } from '../texts.ts'
  import { param, setParams } from '../url-state.ts'
  import SelectField from './SelectField.svelte'

  interface Props {
    name: string
    label: string
    options: [value: string, label: string][] | undefined
  }

  const { name, label, options = [] }: Props = $props()
</script>

<SelectField
  {label}
  options={[['', common.any], ...options]}
  bind:value={() => param(name) ?? '', (value) => setParams({ [name]: value })}
/>
