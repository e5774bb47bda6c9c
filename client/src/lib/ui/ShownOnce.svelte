<!-- @component The last step of a dialog that has made a secret. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import { common } from '../texts.ts'
  import Copyable from './Copyable.svelte'
  import Notice from './Notice.svelte'

  interface Props {
    warning: string
    label: string
    text: string
    children?: Snippet
  }

  const { warning, label, text, children }: Props = $props()
</script>

<Notice tone="warn">{warning}</Notice>
<Copyable {label} {text} focused />
{@render children?.()}
<form method="dialog"><button class="primary">{common.done}</button></form>
