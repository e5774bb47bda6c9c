<script lang="ts">
  import Secret from '$lib/access/Secret.svelte'
  import { words } from '$lib/access/texts.ts'
  import Notice from '$lib/ui/Notice.svelte'
  import { t } from './texts.ts'

  const { codes }: { codes: string[] } = $props()
</script>

<Notice tone="warn">{t.recoveryAbout}</Notice>
<Secret label={t.recoveryCodes} text={codes.join('\n')} />
<form method="dialog"><button class="primary">{words.done}</button></form>
