<!-- @component A file as text, with line numbers that are not copied with it. -->
<script lang="ts">
  const { text }: { text: string } = $props()

  const lines = $derived(text.trimEnd().split(/\r?\n/))
</script>

<pre>{#each lines as line, index (index)}<span>{`${line}\n`}</span>{/each}</pre>

<style>
  pre {
    padding: 0.5rem var(--gap);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    counter-reset: line;
    tab-size: 2;
  }
  span {
    display: block;
    padding-left: 6ch;
    counter-increment: line;
  }
  span::before {
    display: inline-block;
    width: 6ch;
    margin-left: -6ch;
    padding-right: 2ch;
    box-sizing: border-box;
    color: var(--text-quiet);
    content: counter(line);
    text-align: right;
  }
</style>
