<!-- @component Labelled values. One without a value is left out. -->
<script lang="ts">
  type Fact = [label: string, value: string | null | undefined, href?: string]

  const { facts }: { facts: Fact[] } = $props()
</script>

<dl>
  {#each facts as [label, value, href] (label)}
    {#if value}
      <dt class="quiet">{label}</dt>
      <dd>
        {#if href}<a {href}>{value}</a>{:else}{value}{/if}
      </dd>
    {/if}
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: minmax(7rem, max-content) 1fr;
    gap: var(--gap-small) var(--gap-large);
  }
  dd {
    overflow-wrap: anywhere;
    white-space: pre-line;
    font-variant-numeric: tabular-nums;
  }
</style>
