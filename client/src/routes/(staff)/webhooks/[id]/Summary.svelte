<script lang="ts">
  import { useEntityTypeNames, type WebhookFieldsFragment } from '$lib/api/generated.ts'
  import { apiLanguage } from '$lib/language.ts'
  import Card from '$lib/ui/Card.svelte'
  import Facts from '$lib/ui/Facts.svelte'
  import { describeEvents } from '../events.ts'
  import { t } from '../texts.ts'

  const { webhook }: { webhook: WebhookFieldsFragment } = $props()

  const kinds = useEntityTypeNames(() => ({ language: apiLanguage }))
  const types = $derived(
    webhook.entityTypes.map(
      (type) => kinds.data?.entityKinds.find((kind) => kind.type === type)?.plural ?? type,
    ),
  )
</script>

<Card>
  <Facts
    facts={[
      [t.url, webhook.url],
      [t.events, describeEvents(webhook.events).join('\n')],
      [t.entityTypes, types.join(', ')],
    ]}
  />
</Card>
