<script lang="ts">
  import { common } from '../texts.ts'

  interface Props {
    /** Asked before deleting. */
    question: string
    onedit: () => unknown
    ondelete: () => unknown
  }

  const { question, onedit, ondelete }: Props = $props()
</script>

<button onclick={onedit}>{common.edit}</button>
<button class="danger" onclick={() => confirm(question) && ondelete()}>{common.delete}</button>
