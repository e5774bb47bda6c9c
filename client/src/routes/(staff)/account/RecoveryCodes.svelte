<script lang="ts">
  import ShownOnce from '$lib/ui/ShownOnce.svelte'
  import { t } from './texts.ts'

  const { codes }: { codes: string[] } = $props()
</script>

<ShownOnce warning={t.recoveryAbout} label={t.recoveryCodes} text={codes.join('\n')} />
