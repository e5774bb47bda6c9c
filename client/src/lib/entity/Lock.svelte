<!-- @component The mark of what is not public. Give it no label where words stand beside it. -->
<script lang="ts">
  const { label }: { label?: string } = $props()
</script>

<svg viewBox="0 0 12 12" role={label ? 'img' : 'presentation'}>
  {#if label}<title>{label}</title>{/if}
  <rect x="2.5" y="5.5" width="7" height="5" rx="1" />
  <path d="M4 5.5v-2a2 2 0 0 1 4 0v2" />
</svg>

<style>
  svg {
    width: 0.75rem;
    height: 0.75rem;
    fill: none;
    stroke: var(--text-quiet);
    vertical-align: -0.05rem;
  }
</style>
