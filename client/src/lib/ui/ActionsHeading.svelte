<!-- @component Heads a table's column of buttons, for screen readers alone. -->
<script lang="ts">
  import { common } from '../texts.ts'
</script>

<th><span class="unseen">{common.actions}</span></th>
