<script lang="ts">
  import { usePublicRequest } from '$lib/api/generated.ts'
  import { apiLanguage } from '$lib/language.ts'
  import { describeReason } from '$lib/reasons.ts'
  import { useSignedIn } from '$lib/session.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Notice from '$lib/ui/Notice.svelte'
  import Page from '$lib/ui/Page.svelte'
  import MailTable from '../../mail/MailTable.svelte'
  import { t as mail } from '../../mail/texts.ts'
  import { ANY_STATE } from '../filter.ts'
  import RequestTable from '../RequestTable.svelte'
  import StateBadge from '../StateBadge.svelte'
  import { t } from '../texts.ts'
  import type { PageProps } from './$types'
  import Decision from './Decision.svelte'
  import Details from './Details.svelte'
  import ObjectNow from './ObjectNow.svelte'
  import Resend from './Resend.svelte'

  const { params }: PageProps = $props()

  const session = useSignedIn()
  const withMail = $derived(session().canReadMail)
  const query = usePublicRequest(() => ({ id: params.id, language: apiLanguage, withMail }), { pollMs: 5000 })
</script>

<Loaded {query}>
  {#snippet children({ publicRequest: request })}
    {#if request}
      {@const { id, handle, obstacle, otherRequests, mails } = request}
      <!-- A reason typed for one request must not follow a link to another. -->
      {#key id}
        <Page title="{t.numbered(id)}: {t.types[request.type]}">
          {#snippet badge()}<StateBadge state={request.state} />{/snippet}
          {#if obstacle}
            <Notice tone="warn"><strong>{t.obstacle}</strong> {describeReason(obstacle)}.</Notice>
          {/if}
          <div class="columns">
            <div class="stack">
              <Details {request} />
              {#if session().canResolveRequests}
                <Decision {request} />
                {#if request.canBeAnsweredAgain}<Resend {id} />{/if}
              {/if}
            </div>
            <ObjectNow {handle} object={request.object} />
          </div>
          <h2>{t.others}</h2>
          <RequestTable label={t.others} requests={otherRequests.nodes} empty={t.noOthers} />
          {#if otherRequests.pageInfo.hasNextPage}
            <a href="/requests?state={ANY_STATE}&search={encodeURIComponent(handle)}">{t.allOthers}</a>
          {/if}
          {#if mails}
            <h2>{mail.title}</h2>
            <MailTable mails={mails.nodes} />
          {/if}
        </Page>
      {/key}
    {:else}
      <Page title={t.missing}><a href="/requests">{t.title}</a></Page>
    {/if}
  {/snippet}
</Loaded>
