<script lang="ts">
  import type { Snippet } from 'svelte'
  import { useSignOut, type SessionQuery } from '$lib/api/generated.ts'
  import QuickSearch from '$lib/entity/search/QuickSearch.svelte'
  import { switchLanguage } from '$lib/language.ts'
  import { provideSignedIn } from '$lib/session.ts'
  import { common } from '$lib/texts.ts'
  import Navigation from './Navigation.svelte'
  import { signInPath } from './sign-in/path.ts'
  import { t } from './texts.ts'

  const { session, children }: { session: SessionQuery; children: Snippet } = $props()

  const signOut = useSignOut()
  provideSignedIn(() => session)

  // A page that guests may open stays after signing out, and must keep nothing of what it showed.
  let signOuts = $state(0)
</script>

<a class="skip" href="#content">{t.skip}</a>
<header class="row">
  <strong>regdesk</strong>
  <Navigation />
  <QuickSearch />
  {#if session.me}<a class="account" href="/account" title={t.account}>{session.me.name}</a>{/if}
  <button class="link" onclick={switchLanguage}>{common.otherLanguage}</button>
  {#if session.me}
    <button class="link" onclick={async () => (await signOut.run({})) && signOuts++}>{t.signOut}</button>
  {:else}
    <a class="button primary" href={signInPath()}>{t.signIn}</a>
  {/if}
</header>
<main id="content" class="stack">
  {#key signOuts}{@render children()}{/key}
</main>

<style>
  .skip:not(:focus) {
    position: absolute;
    top: -3rem;
  }
  header {
    gap: 0 1rem;
    padding: 0 var(--gap-large);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  header > .link {
    min-height: 2.75rem;
  }
  .account {
    max-width: 12rem;
    overflow: hidden;
    color: var(--text);
    font-weight: 550;
    text-decoration: none;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .account:hover {
    text-decoration: underline;
  }
  main {
    max-width: 96rem;
    margin: auto;
    padding: var(--gap-large);
  }
</style>
