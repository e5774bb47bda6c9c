<script lang="ts">
  import type { GrantFieldsFragment } from '../api/generated.ts'
  import { describeActions } from './grants.ts'

  const { grant }: { grant: GrantFieldsFragment } = $props()
</script>

<div><code>{grant.path}</code>: {describeActions(grant.actions)}</div>
