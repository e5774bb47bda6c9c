<script lang="ts">
  import { useSignedIn } from '$lib/session.ts'
  import { signInPath } from '../sign-in/path.ts'
  import { t } from './texts.ts'

  const session = useSignedIn()
</script>

{#if !session().me}<p><a href={signInPath()}>{t.signIn}</a></p>{/if}
