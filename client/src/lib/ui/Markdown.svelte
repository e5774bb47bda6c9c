<!-- @component Markdown from anyone: no HTML, images or styles, and links only to the web and mail. -->
<script lang="ts">
  import { renderMarkdown } from './markdown.ts'

  const { source }: { source: string } = $props()
</script>

<div {@attach (element) => element.replaceChildren(renderMarkdown(source))}></div>

<style>
  div {
    overflow-wrap: anywhere;
    white-space: normal;
  }
  div > :global(* + *) {
    margin-top: var(--gap-small);
  }
  div :global {
    :is(ul, ol) {
      padding-left: var(--gap-large);
    }
    blockquote {
      margin-inline: 0;
      padding-left: var(--gap);
      border-left: 3px solid var(--line);
      color: var(--text-quiet);
    }
    pre {
      padding: var(--gap-small) var(--gap);
      border-radius: var(--radius);
      background: var(--surface-raised);
    }
    table {
      border-collapse: collapse;
    }
    :is(th, td) {
      padding: 0.2rem 0.5rem;
      border: 1px solid var(--line);
    }
    th:not([align]) {
      text-align: left;
    }
  }
</style>
