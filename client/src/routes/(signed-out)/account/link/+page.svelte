<script lang="ts">
  import { page } from '$app/state'
  import MailedLink from './MailedLink.svelte'

  const token = $derived(page.url.hash.slice(1))
</script>

{#key token}<MailedLink {token} />{/key}
