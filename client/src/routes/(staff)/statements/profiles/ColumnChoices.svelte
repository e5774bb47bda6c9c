<script lang="ts">
  import type { ColumnRole } from '$lib/api/generated.ts'
  import { ROLE_LABELS, t } from './texts.ts'

  let {
    rows,
    hasHeader,
    roles = $bindable(),
  }: { rows: string[][]; hasHeader: boolean; roles: (ColumnRole | null)[] } = $props()

  /** A role has one column, so choosing it here takes it from any other. */
  function choose(column: number, role: ColumnRole | null): void {
    roles = roles.map((other, index) => (index === column ? role : other === role ? null : other))
  }
</script>

<div class="scroll">
  <table aria-label={t.mapColumns}>
    <tbody>
      <tr>
        {#each roles as role, column (column)}
          <td>
            <select
              aria-label={t.column(column + 1)}
              class:quiet={!role}
              bind:value={() => role, (chosen) => choose(column, chosen)}
            >
              <option value={null}>{t.notRead}</option>
              {#each Object.entries(ROLE_LABELS) as [value, label] (value)}<option {value}>
                  {label}
                </option>{/each}
            </select>
          </td>
        {/each}
      </tr>
      {#each rows as cells, row (row)}
        <tr class:header={hasHeader && row === 0}>
          {#each cells as cell, column (column)}<td class:quiet={!roles[column]} title={cell}>
              {cell}
            </td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .scroll {
    overflow-x: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  table {
    width: 100%;
    border-spacing: 0;
  }
  td {
    max-width: 14rem;
    overflow: hidden;
    padding: 0.3rem 0.5rem;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .header {
    background: var(--surface-raised);
    font-weight: 600;
  }
</style>
