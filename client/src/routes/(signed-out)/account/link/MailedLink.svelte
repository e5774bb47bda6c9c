<script lang="ts">
  import { goto } from '$app/navigation'
  import Entrance from '$lib/access/Entrance.svelte'
  import { words } from '$lib/access/texts.ts'
  import { useMailedLink, useSignIn, type OpenLinkFragment } from '$lib/api/generated.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import { t } from '../texts.ts'
  import LinkForm from './LinkForm.svelte'

  const { token }: { token: string } = $props()

  const query = useMailedLink(() => ({ token }))
  const signIn = useSignIn()
  /** Kept here, because the server forgets a link once it is followed. */
  let followed = $state.raw<OpenLinkFragment>()
  const link = $derived(followed ?? query.data?.accountLink)
  const title = $derived(link ? t.titles[link.purpose] : link === null ? t.spent : t.link)

  /** Someone who has one-time codes, or who set no password here, goes on through the sign-in page. */
  async function goOn(used: OpenLinkFragment, password: string): Promise<void> {
    followed = used
    if (used.needsPassword && (await signIn.run({ input: { email: used.email, password } })))
      await goto('/account', { replaceState: true })
  }
</script>

<Entrance {title}>
  {#if followed}
    <Notice tone="good">
      {followed.organizationName ? t.joined(followed.organizationName) : t.passwordSet}
    </Notice>
    {#if !signIn.pending}<a class="button primary" href="/account">{t.goOn}</a>{/if}
  {:else}
    <Loaded {query}>
      {#snippet children({ accountLink })}
        {#if accountLink}
          <LinkForm {token} link={accountLink} onfollowed={goOn} />
        {:else}
          <p>{t.spentAbout}</p>
        {/if}
      {/snippet}
    </Loaded>
  {/if}
  {#snippet links()}
    {#if link === null}<a href="/account/reset">{words.forgotten}</a>{/if}
    {#if !followed}<a href="/account">{t.toSignIn}</a>{/if}
  {/snippet}
</Entrance>
