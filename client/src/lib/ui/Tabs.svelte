<script lang="ts">
  import { page } from '$app/state'

  interface Props {
    label: string
    tabs: [href: string, text: string][]
    /** The address of the open tab, where the path alone does not tell. */
    current?: string
  }

  const { label, tabs, current }: Props = $props()
</script>

<nav aria-label={label}>
  {#each tabs as [href, text] (href)}
    <a {href} aria-current={(current ?? page.url.pathname) === href ? 'page' : undefined}>{text}</a>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    flex-wrap: wrap;
    gap: 0.25rem;
  }
  a {
    padding: 0.3rem var(--gap);
    border-radius: var(--radius);
    color: var(--text-quiet);
    font-weight: 550;
  }
  a:hover,
  a[aria-current] {
    background: var(--accent-wash);
    color: var(--accent);
  }
</style>
