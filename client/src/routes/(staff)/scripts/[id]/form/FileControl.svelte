<script lang="ts">
  import type { ControlAttributes } from '$lib/ui/Field.svelte'
  import { t } from './texts.ts'

  let {
    control,
    label,
    file = $bindable(),
  }: { control: ControlAttributes; label: string; file: File | null } = $props()

  /** The control shows the file that would be sent, also after it was drawn anew. */
  function showChosen(input: HTMLInputElement): void {
    const chosen = new DataTransfer()
    if (file) chosen.items.add(file)
    input.files = chosen.files
  }

  function onchange({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    file = currentTarget.files?.[0] ?? null
  }
</script>

<div class="row">
  <!-- Emptied first, or choosing the same file again after correcting it would be no change. -->
  <input {...control} type="file" onclick={() => (file = null)} {onchange} {@attach showChosen} />
  {#if file}
    <button type="button" class="link" aria-label="{t.remove}: {label}" onclick={() => (file = null)}>
      {t.remove}
    </button>
  {/if}
</div>

<style>
  input {
    flex: 1;
    min-width: 0;
  }
</style>
