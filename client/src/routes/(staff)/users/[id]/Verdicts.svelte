<script lang="ts">
  import GrantLine from '$lib/access/GrantLine.svelte'
  import type { ExplanationFragment } from '$lib/api/generated.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import Table from '$lib/ui/Table.svelte'
  import { t } from './texts.ts'

  const { verdicts }: Pick<ExplanationFragment, 'verdicts'> = $props()

  const roles: Partial<Record<string, string>> = t.roles
</script>

<Table label={t.sources} rows={verdicts} key={(_, index) => index} empty={t.noSources}>
  {#snippet head()}
    <th>{t.source}</th>
    <th>{t.askedPath}</th>
    <th>{t.deciding}</th>
    <th>{t.verdict}</th>
  {/snippet}
  {#snippet row({ kind, name, path, grant, allows })}
    <td>{t.kinds[kind]} {kind === 'ROLE' && name ? roles[name.toUpperCase()] : name}</td>
    <td><code>{path}</code></td>
    <td>
      {#if grant}<GrantLine {grant} />{:else}<span class="quiet">{t.silent}</span>{/if}
    </td>
    <td>
      {#if grant}<Badge tone={allows ? 'good' : 'bad'} text={allows ? t.allows : t.denies} />{/if}
    </td>
  {/snippet}
</Table>
