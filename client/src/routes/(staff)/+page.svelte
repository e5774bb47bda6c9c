<script lang="ts">
  import { useSignedIn } from '$lib/session.ts'
  import Redirect from '$lib/ui/Redirect.svelte'

  const session = useSignedIn()
</script>

<Redirect to={session().canReadPayments ? '/overview' : '/account'} />
