<script lang="ts">
  import { words } from '$lib/access/texts.ts'
  import { grid, t } from '../texts.ts'
  import { COLUMNS, type Permissions } from './permissions.svelte.ts'

  const { permissions, canEdit }: { permissions: Permissions; canEdit: boolean } = $props()
</script>

<table aria-label={t.permissions}>
  <thead>
    <tr>
      <th scope="col">{grid.what}</th>
      {#each COLUMNS as action (action)}<th scope="col">{words.actions[action]}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each permissions.rows as row (row.path)}
      <tr class:narrow={!row.usual}>
        <th scope="row">
          {row.label}
          {#if row.detail}<span class="quiet">{row.detail}</span>{/if}
          {#if canEdit && !row.usual}
            <button
              type="button"
              class="link"
              aria-label="{words.remove}: {row.label}"
              onclick={() => permissions.remove(row.path)}
            >
              {words.remove}
            </button>
          {/if}
        </th>
        {#each COLUMNS as action (action)}
          <td>
            {#if row.columns.includes(action)}
              <label>
                <input
                  type="checkbox"
                  aria-label="{row.label}: {words.actions[action]}"
                  disabled={!canEdit}
                  bind:checked={
                    () => row.actions.includes(action), (isAllowed) => permissions.set(row, action, isAllowed)
                  }
                />
              </label>
            {/if}
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th {
    padding: 0.4rem 0.25rem;
    font-weight: 550;
  }
  th:first-child {
    width: 40%;
    text-align: left;
    overflow-wrap: anywhere;
  }
  thead th {
    color: var(--text-quiet);
    font-size: var(--small);
  }
  tbody tr:not(.narrow) {
    border-top: 1px solid var(--line);
  }
  tbody tr:is(:hover, :focus-within) {
    background: var(--page);
  }
  .narrow th {
    padding-left: var(--gap-large);
    font-weight: inherit;
  }
  td {
    padding: 0;
  }
  label {
    display: grid;
    place-items: center;
    min-height: 2rem;
  }
  .link {
    margin-left: var(--gap-small);
    font-size: var(--small);
  }
</style>
