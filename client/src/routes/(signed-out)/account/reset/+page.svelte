<script lang="ts">
  import Entrance from '$lib/access/Entrance.svelte'
  import { explained } from '$lib/access/refusals.ts'
  import { useRequestPasswordReset } from '$lib/api/generated.ts'
  import AskForLink from '../AskForLink.svelte'
  import { t } from '../texts.ts'

  const mutation = explained(useRequestPasswordReset())
</script>

<Entrance title={t.reset.title}>
  <AskForLink {mutation} texts={t.reset} />
  {#snippet links()}<a href="/account">{t.toSignIn}</a>{/snippet}
</Entrance>
