<!-- @component A window on the log. Unless the address names a line, it follows the end. -->
<script lang="ts">
  import type { LogLevel, ScriptLogLineFragment } from '$lib/api/generated.ts'
  import { formatCount } from '$lib/format.ts'
  import Tabs from '$lib/ui/Tabs.svelte'
  import { hrefWith, param } from '$lib/url-state.ts'
  import LogTable from './LogTable.svelte'
  import { t } from './texts.ts'

  const { lines, isComplete }: { lines: ScriptLogLineFragment[]; isComplete: boolean } = $props()

  const WINDOW = 100
  const LEVELS: LogLevel[] = ['DEBUG', 'INFO', 'SUCCESS', 'WARNING', 'FAILURE']

  const at = (wanted: LogLevel): ScriptLogLineFragment[] => lines.filter((line) => line.level === wanted)
  const level = $derived(LEVELS.find((each) => each === param('level')))
  const matching = $derived(level ? at(level) : lines)
  const lastStart = $derived(Math.max(0, matching.length - WINDOW))
  const asked = $derived(Math.trunc(Number(param('line'))) - 1)
  const start = $derived(asked >= 0 ? Math.min(asked, lastStart) : lastStart)
  const shown = $derived(matching.slice(start, start + WINDOW))

  // The changes below stay on their page.
  const href = (changes: Record<string, string | undefined>): string =>
    hrefWith({ after: param('after'), line: null, ...changes })
  const hrefAt = (index: number): string =>
    href({ line: index < lastStart ? String(Math.max(0, index) + 1) : undefined })

  const tabs = $derived(
    [undefined, ...LEVELS].flatMap((each): [string, string][] => {
      const count = each ? at(each).length : lines.length
      const text = `${each ? t.levels[each] : t.all} (${formatCount(count)})`
      return count > 0 || each === level ? [[href({ level: each }), text]] : []
    }),
  )
</script>

<section class="stack" data-sveltekit-noscroll data-sveltekit-keepfocus data-sveltekit-replacestate>
  <div class="row">
    <h2>{t.log}</h2>
    <Tabs label={t.level} {tabs} current={href({ level })} />
  </div>
  {#key `${level} ${asked}`}
    <LogTable lines={shown} follows={!(asked >= 0)} empty={isComplete ? t.noLines : t.noLinesYet} />
  {/key}
  {#if matching.length > WINDOW}
    <div class="row">
      <span class="quiet figure">
        {t.window(formatCount(start + 1), formatCount(start + shown.length), formatCount(matching.length))}
      </span>
      {#if start > 0}
        <a class="button" href={hrefAt(0)}>{t.first}</a>
        <a class="button" href={hrefAt(start - WINDOW)}>{t.earlier}</a>
      {/if}
      {#if start < lastStart}
        <a class="button" href={hrefAt(start + WINDOW)}>{t.later}</a>
        <a class="button" href={hrefAt(lastStart)}>{t.latest}</a>
      {/if}
    </div>
  {/if}
</section>
