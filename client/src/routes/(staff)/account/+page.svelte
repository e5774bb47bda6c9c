<script lang="ts">
  import Keys from '$lib/access/Keys.svelte'
  import { useAccountPage } from '$lib/api/generated.ts'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Page from '$lib/ui/Page.svelte'
  import Pager from '$lib/ui/Pager.svelte'
  import Section from '$lib/ui/Section.svelte'
  import { param } from '$lib/url-state.ts'
  import JoinRequests from '../organizations/JoinRequests.svelte'
  import Codes from './Codes.svelte'
  import Organizations from './Organizations.svelte'
  import Password from './Password.svelte'
  import Profile from './Profile.svelte'
  import Sessions from './Sessions.svelte'
  import { t } from './texts.ts'

  const query = useAccountPage(() => ({ after: param('after') }))
</script>

<Page title={t.title}>
  <Loaded {query}>
    {#snippet children({ account })}
      {#if account}
        <Organizations {account} />
        {#if account.awaitingDecision.totalCount > 0}
          <Section title={t.awaiting}>
            <JoinRequests requests={account.awaitingDecision.nodes} namesOrganization />
            {#if account.awaitingDecision.pageInfo.hasNextPage || param('after')}
              <Pager {...account.awaitingDecision} />
            {/if}
          </Section>
        {/if}
        <Section title={t.settings}>
          <div class="columns">
            <Profile {account} />
            <div class="stack">
              <Password {account} />
              <Codes {account} />
            </div>
          </div>
        </Section>
        <Sessions sessions={account.sessions} />
        <Keys keys={account.keys} creator={account} canRevoke />
      {/if}
    {/snippet}
  </Loaded>
</Page>
