<script lang="ts">
  import ShownOnce from '$lib/ui/ShownOnce.svelte'
  import { t } from './texts.ts'

  const { secret }: { secret: string } = $props()
</script>

<ShownOnce warning={t.shownOnce} label={t.secret} text={secret}><p class="quiet">{t.usage}</p></ShownOnce>
