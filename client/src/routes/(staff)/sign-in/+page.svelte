<!-- @component The layout shows the form, so whoever gets this far has signed in. -->
<script lang="ts">
  import Redirect from '$lib/ui/Redirect.svelte'
  import { param } from '$lib/url-state.ts'

  const next = param('next')
</script>

<Redirect to={next?.startsWith('/records') ? next : '/'} />
