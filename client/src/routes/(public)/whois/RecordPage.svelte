<!-- @component The page of the match of one type, or the reason why there is none. -->
<script lang="ts" generics="Data extends { whois: LookupFragment }, Type extends RecordType">
  import type { Snippet } from 'svelte'
  import type { LookupFragment } from '$lib/api/generated.ts'
  import type { Query } from '$lib/api/hooks.svelte.ts'
  import Answered from '../Answered.svelte'
  import PublicPage from '../PublicPage.svelte'
  import { t } from '../texts.ts'
  import Matches from './Matches.svelte'
  import Miss from './Miss.svelte'
  import { slugOf, titleOf, type RecordType } from './records.ts'

  type Found = Data['whois']['matches'][number] & { __typename: Type }

  interface Props {
    type: Type
    query: string
    lookup: Pick<Query<Data>, 'data' | 'problem' | 'refresh'>
    children: Snippet<[Found, Data]>
  }

  const { type, query, lookup, children: content }: Props = $props()
</script>

<Answered query={lookup}>
  {#snippet children(data)}
    {@const { matches, error } = data.whois}
    {@const found = matches.find((match): match is Found => match.__typename === type)}
    {#if found}
      <PublicPage kind={t(slugOf(type))} title={titleOf(found)}>
        {@render content(found, data)}
      </PublicPage>
    {:else if error}
      <!-- A handle with a dot reads as a domain name, but advice on zones is no help with it. -->
      <Miss {query} miss={type === 'Domain' || error.code === 'INVALID_HANDLE' ? error : null} />
    {:else}
      <PublicPage kind={t(slugOf(type))} title={t('notFound')}>
        <p>{t('otherMatches')}</p>
        <Matches {matches} />
      </PublicPage>
    {/if}
  {/snippet}
</Answered>
