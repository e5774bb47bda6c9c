<script lang="ts">
  import { useStatementImports } from '$lib/api/generated.ts'
  import { formatCount, formatInstant, formatPeriod } from '$lib/format.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import Loaded from '$lib/ui/Loaded.svelte'
  import Pager from '$lib/ui/Pager.svelte'
  import Table from '$lib/ui/Table.svelte'
  import { param } from '$lib/url-state.ts'
  import { t } from './texts.ts'

  const query = useStatementImports(() => ({ after: param('after') }), { pollMs: 10_000 })
</script>

<h2>{t.history}</h2>
<Loaded {query}>
  {#snippet children({ statementImports })}
    <Table label={t.history} rows={statementImports.nodes} key={({ id }) => id} empty={t.noHistory}>
      {#snippet head()}
        <th>{t.when}</th>
        <th>{t.file}</th>
        <th>{t.format}</th>
        <th>{t.period}</th>
        <th class="amount">{t.fresh}</th>
        <th class="amount">{t.duplicates}</th>
        <th>{t.by}</th>
        <th>{t.notes}</th>
      {/snippet}
      {#snippet row({
        createdAt,
        fileName,
        originalUrl,
        format,
        totals,
        imported,
        duplicates,
        user,
        refusal,
        warnings,
      })}
        <td class="figure">{formatInstant(createdAt)}</td>
        <td>
          {#if originalUrl}<a href={originalUrl} download>{fileName}</a>{:else}{fileName}{/if}
        </td>
        <td class="figure">
          {#if refusal}<Badge tone="bad" text={t.refused} />{:else}{format}{/if}
        </td>
        <td class="figure">
          {#each new Set(totals.map(formatPeriod)) as period (period)}<div>{period}</div>{/each}
        </td>
        <td class="amount">{refusal ? '' : formatCount(imported)}</td>
        <td class="amount">{refusal ? '' : formatCount(duplicates)}</td>
        <td>{user.name}</td>
        <td>
          {#each refusal ? [refusal] : warnings as note, index (index)}<p>{note}</p>{/each}
        </td>
      {/snippet}
    </Table>
    <Pager {...statementImports} />
  {/snippet}
</Loaded>
