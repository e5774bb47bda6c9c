<script lang="ts">
  import type { ScriptChangeFragment } from '$lib/api/generated.ts'
  import { formatCount } from '$lib/format.ts'
  import Badge from '$lib/ui/Badge.svelte'
  import Table from '$lib/ui/Table.svelte'
  import ScrollBox from './ScrollBox.svelte'
  import { t } from './texts.ts'

  const { changes }: { changes: ScriptChangeFragment[] } = $props()

  const TONES = { CREATE: 'good', UPDATE: 'accent', DELETE: 'bad' } as const
</script>

<ScrollBox label={t.changes} height="70vh">
  <Table label={t.changes} rows={changes} key={({ number }) => number} empty={t.noChanges}>
    {#snippet head()}
      <th class="amount">{t.order}</th>
      <th>{t.action}</th>
      <th style:width="25%">{t.record}</th>
      <th style:width="75%">{t.fields}</th>
    {/snippet}
    {#snippet row({ number, action, entity, entityId, title, fields })}
      <td class="amount quiet">{formatCount(number)}</td>
      <td><Badge tone={TONES[action]} text={t.actions[action]} /></td>
      <td class="record"><span class="quiet">{entity}</span> {title ?? `#${entityId}`}</td>
      <td>
        <dl>
          {#each fields as { name, before, after }, index (index)}
            <dt class="quiet">{name}</dt>
            <dd>
              {#if before !== null}<del>{before}</del>{:else if action === 'UPDATE'}<i class="quiet">
                  {t.empty}
                </i>{/if}
              {#if action === 'UPDATE'}→{/if}
              {#if after !== null}<ins>{after}</ins>{:else if action === 'UPDATE'}<i class="quiet">
                  {t.empty}
                </i>{/if}
            </dd>
          {/each}
        </dl>
      </td>
    {/snippet}
  </Table>
</ScrollBox>

<style>
  dl {
    display: grid;
    grid-template-columns: minmax(9rem, max-content) minmax(10rem, 1fr);
    gap: 0.15rem var(--gap);
  }
  dd,
  .record {
    min-width: 10rem;
    overflow-wrap: anywhere;
  }
  del,
  ins {
    padding-inline: 0.25rem;
    border-radius: 3px;
    text-decoration: none;
    white-space: pre-wrap;
  }
  del {
    background: var(--bad-wash);
  }
  ins {
    background: var(--good-wash);
  }
</style>
