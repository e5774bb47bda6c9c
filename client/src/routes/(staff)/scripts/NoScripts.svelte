<script lang="ts">
  import Card from '$lib/ui/Card.svelte'
  import Code from './Code.svelte'
  import { t } from './texts.ts'

  const { folder }: { folder: string | null } = $props()

  const EXAMPLE = `import { defineScript, vars } from 'regdesk/sdk'

export const greet = defineScript({
  vars: { name: vars.string() },
  run: ({ data, log }) => log.success('Hello, ' + data.name),
})`
</script>

<Card title={t.none}>
  <p>{folder ? t.putInFolder : t.putInSetting} <code>{folder ?? 'REGDESK_SCRIPTS'}</code></p>
  <p>{t.tryExample}</p>
  <Code text={EXAMPLE} />
  <p class="quiet">{t.trusted}</p>
</Card>
