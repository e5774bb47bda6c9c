<script lang="ts">
  import { words } from '$lib/access/texts.ts'
  import { useUpdateUserAccess, type UserAccessFieldsFragment } from '$lib/api/generated.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import Card from '$lib/ui/Card.svelte'
  import Facts from '$lib/ui/Facts.svelte'
  import Problems from '$lib/ui/Problems.svelte'
  import { t } from './texts.ts'

  const { user, canEdit }: { user: UserAccessFieldsFragment; canEdit: boolean } = $props()

  const update = useUpdateUserAccess()

  function stopCodes(): void {
    if (confirm(t.confirmStopCodes(user.name))) void update.run({ input: { id: user.id, stopCodes: true } })
  }
</script>

<div class="stack">
  <Card title={t.account}>
    <Facts
      facts={[
        [words.email, user.email],
        [t.staffRoles, user.roles.map((role) => t.roles[role]).join(', ') || t.noRoles],
        [t.codes, user.hasCodes ? t.on : t.off],
      ]}
    />
    <Problems problems={update.problems} />
    {#if canEdit && user.hasCodes}<div>
        <button class="danger" onclick={stopCodes}>{t.stopCodes}</button>
      </div>{/if}
  </Card>
  <Card title={t.memberships}>
    {#each user.memberships as { organization, isAdmin } (organization.id)}
      <div class="row">
        <a href="/organizations/{organization.id}">{organization.name}</a>
        {#if isAdmin}<Badge tone="accent" text={words.admin} />{/if}
      </div>
    {:else}
      <p class="quiet">{t.noMemberships}</p>
    {/each}
  </Card>
</div>
