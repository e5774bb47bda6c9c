<script lang="ts">
  import GrantLine from '$lib/access/GrantLine.svelte'
  import type { UserAccessFieldsFragment } from '$lib/api/generated.ts'
  import { common } from '$lib/texts.ts'
  import Card from '$lib/ui/Card.svelte'
  import GrantsDialog from './GrantsDialog.svelte'
  import { t } from './texts.ts'

  const { user, canEdit }: { user: UserAccessFieldsFragment; canEdit: boolean } = $props()

  let editing = $state(false)
</script>

<Card title={t.grants}>
  <p class="quiet">{t.grantsAbout}</p>
  {#each user.grants as grant (grant.path)}<GrantLine {grant} />{:else}<p>{t.noGrants}</p>{/each}
  {#if canEdit}<div><button onclick={() => (editing = true)}>{common.edit}…</button></div>{/if}
</Card>

{#if editing}<GrantsDialog {user} onclose={() => (editing = false)} />{/if}
