<!-- @component The loading and error states of a whole public page, in words that the operator can replace. -->
<script lang="ts" generics="Data">
  import type { Snippet } from 'svelte'
  import type { Query } from '$lib/api/hooks.svelte.ts'
  import Notice from '$lib/ui/Notice.svelte'
  import PublicPage from './PublicPage.svelte'
  import { t } from './texts.ts'

  interface Props {
    query: Pick<Query<Data>, 'data' | 'problem' | 'refresh'>
    children: Snippet<[Data]>
  }

  const { query, children }: Props = $props()
</script>

{#if query.problem}
  {@const cause = query.problem.code === 'RATE_LIMITED' ? 'rateLimited' : 'failed'}
  <PublicPage title={t(cause)}>
    <Notice tone="bad">{t(`${cause}Help`)}</Notice>
    <button class="button" onclick={() => query.refresh()}>{t('retry')}</button>
  </PublicPage>
{:else if query.data}
  {@render children(query.data)}
{:else}
  <p class="quiet" role="status">{t('loading')}</p>
{/if}
