<script lang="ts">
  import type { PageProps } from './$types'
  import ScriptPage from './ScriptPage.svelte'

  const { params }: PageProps = $props()
</script>

{#key params.id}<ScriptPage id={params.id} />{/key}
