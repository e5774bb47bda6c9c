<script lang="ts">
  import Entrance from '$lib/access/Entrance.svelte'
  import { explained } from '$lib/access/refusals.ts'
  import { useSignUp, useSignUpIsOpen } from '$lib/api/generated.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import AskForLink from '../AskForLink.svelte'
  import { t } from '../texts.ts'

  const query = useSignUpIsOpen()
  const mutation = explained(useSignUp())
</script>

<Entrance title={t.signUp.title}>
  <Loaded {query}>
    {#snippet children({ signUpIsOpen })}
      {#if signUpIsOpen}<AskForLink {mutation} texts={t.signUp} />{:else}<p>{t.byInvitation}</p>{/if}
    {/snippet}
  </Loaded>
  {#snippet links()}<a href="/account">{t.toSignIn}</a>{/snippet}
</Entrance>
