<!-- @component For a redirect that depends on who has signed in, which a `load` cannot know. -->
<script lang="ts">
  import { onMount } from 'svelte'
  import { goto } from '$app/navigation'

  const { to }: { to: string } = $props()

  onMount(() => void goto(to, { replaceState: true }))
</script>
