<script lang="ts">
  const { status, error }: { status: number | null; error: string | null } = $props()
</script>

<span lang="en">{error ?? `HTTP ${status}`}</span>

<style>
  span {
    overflow-wrap: anywhere;
  }
</style>
