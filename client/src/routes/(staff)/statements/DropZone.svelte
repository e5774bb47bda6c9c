<script lang="ts">
  import { t } from './texts.ts'

  const { onfiles }: { onfiles: (files: File[]) => void } = $props()

  let hovering = $state(false)

  function take(files: FileList | null | undefined): void {
    hovering = false
    if (files?.length) onfiles([...files])
  }

  function onchange({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    take(input.files)
    input.value = ''
  }

  function ondragover(event: DragEvent): void {
    event.preventDefault()
    hovering = true
  }

  function ondrop(event: DragEvent): void {
    event.preventDefault()
    take(event.dataTransfer?.files)
  }
</script>

<!-- The whole window takes the drop: a near miss would otherwise open the file in place of the app. -->
<svelte:window {ondragover} {ondrop} ondragleave={() => (hovering = false)} />

<label class:hovering>
  <input class="unseen" type="file" multiple {onchange} />
  <strong>{t.drop}</strong>
  <span class="quiet">{t.formats}</span>
</label>

<style>
  label {
    display: grid;
    gap: 0.25rem;
    padding: 1.5rem;
    border: 2px dashed var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    text-align: center;
    cursor: pointer;
  }
  label:is(:hover, :focus-within, .hovering) {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
</style>
