<!-- @component A value of a contact. One that only staff receive is marked. -->
<script lang="ts">
  import Badge from '$lib/ui/Badge.svelte'
  import { t } from '../texts.ts'

  const { value, isHidden }: { value: string; isHidden: boolean } = $props()
</script>

<bdi>{value}</bdi>
{#if isHidden}<Badge tone="warn" text={t('hiddenFromPublic')} />{/if}

<style>
  bdi {
    white-space: pre-line;
  }
</style>
