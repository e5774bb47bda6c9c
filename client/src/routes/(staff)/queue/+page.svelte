<script lang="ts">
  import { param } from '$lib/url-state.ts'
  import QueueDesk from './QueueDesk.svelte'

  const after = $derived(param('after'))
</script>

{#key after}<QueueDesk {after} />{/key}
