<script lang="ts">
  import { listPath } from '$lib/entity/paths.ts'
  import Page from '$lib/ui/Page.svelte'
  import { useKinds } from './kinds.ts'
  import { t } from './texts.ts'

  const kinds = useKinds()
  const listed = $derived(kinds().filter(({ canList }) => canList))
</script>

<Page title={t.title}>
  <p class="quiet">{t.intro}</p>
  <ul>
    {#each listed.filter(({ isPart }) => !isPart) as { type, plural } (type)}
      <li><a href={listPath(type)}>{plural}</a></li>
    {/each}
  </ul>
  <p class="row">
    <span class="quiet">{t.parts}</span>
    {#each listed.filter(({ isPart }) => isPart) as { type, plural } (type)}<a href={listPath(type)}>
        {plural}
      </a>{/each}
  </p>
</Page>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(16rem, 1fr));
    gap: var(--gap);
    padding: 0;
    list-style: none;
  }
  li a {
    display: block;
    padding: 1rem;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    font-weight: 550;
    text-decoration: none;
  }
  li a:hover {
    border-color: var(--accent);
  }
</style>
