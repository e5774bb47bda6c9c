<script lang="ts">
  import type { ScriptRunFragment, ScriptVariableFragment } from '$lib/api/generated.ts'
  import Notice from '$lib/ui/Notice.svelte'
  import { inputsOf, textsOf } from '../runs.ts'
  import { t } from './texts.ts'

  const { run, missing }: { run: ScriptRunFragment; missing: ScriptVariableFragment[] } = $props()

  function named({ name, label }: ScriptVariableFragment): string {
    const [fileName] = textsOf(inputsOf(run)[name])
    return fileName ? `${label} (${fileName})` : label
  }
</script>

<Notice tone={missing.length > 0 ? 'warn' : 'accent'}>
  {t.filledIn(run.id)}
  {#if missing.length > 0}{t.giveAgain} <strong>{missing.map(named).join(', ')}</strong>{/if}
</Notice>
