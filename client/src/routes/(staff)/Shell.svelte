<script lang="ts">
  import type { Snippet } from 'svelte'
  import { page } from '$app/state'
  import { useSignOut, type SessionQuery } from '$lib/api/generated.ts'
  import { switchLanguage } from '$lib/language.ts'
  import { provideSignedIn } from '$lib/session.ts'
  import { common } from '$lib/texts.ts'
  import { t } from './texts.ts'

  const { session, children }: { session: SessionQuery; children: Snippet } = $props()

  const SECTIONS = [
    'overview',
    'queue',
    'payments',
    'statements',
    'rules',
    'registrars',
    'requests',
    'mail',
    'schedules',
  ] as const
  const signOut = useSignOut()
  provideSignedIn(() => session)
</script>

<a class="skip" href="#content">{t.skip}</a>
<header class="row">
  <strong>regdesk</strong>
  <nav>
    {#each SECTIONS as section (section)}
      <a href="/{section}" aria-current={page.url.pathname.startsWith(`/${section}`) ? 'page' : undefined}>
        {t[section]}
      </a>
    {/each}
    <a href="/whois">{t.whois}</a>
  </nav>
  <span class="quiet">{session.me?.name}</span>
  <button class="plain" onclick={switchLanguage}>{common.otherLanguage}</button>
  <button class="plain" onclick={() => signOut.run({})}>{t.signOut}</button>
</header>
<main id="content" class="stack">{@render children()}</main>

<style>
  .skip:not(:focus) {
    position: absolute;
    top: -3rem;
  }
  header {
    gap: 0 var(--gap);
    padding: 0 var(--gap-large);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  nav {
    display: flex;
    flex-wrap: wrap;
    margin-right: auto;
  }
  nav a {
    padding: var(--gap);
    border-bottom: 2px solid transparent;
    color: var(--text-quiet);
    font-weight: 550;
  }
  nav a:hover,
  nav a[aria-current] {
    color: var(--text);
  }
  nav a[aria-current] {
    border-color: var(--accent);
  }
  main {
    max-width: 96rem;
    margin: auto;
    padding: var(--gap-large);
  }
</style>
