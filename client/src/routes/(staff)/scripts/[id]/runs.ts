import type { ScriptRunFragment, ScriptVariableFragment } from '$lib/api/generated.ts'
import { locale } from '$lib/language.ts'
import { common } from '$lib/texts.ts'
import { t } from '../texts.ts'

/** A value for each variable, by its name. */
export type Data = Record<string, unknown>

export const inputsOf = ({ inputs }: ScriptRunFragment): Data => inputs as Data

/** A value or a list of them, as a list of texts. */
export const textsOf = (value: unknown): string[] => [value ?? []].flat().map(String)

/** In the order of the form, and then those of variables that the script no longer has. Empty ones are left out. */
export function describeInputs(
  run: ScriptRunFragment,
  variables: ScriptVariableFragment[],
): [label: string, value: string][] {
  const inputs = new Map(Object.entries(inputsOf(run)))
  return [...new Set([...variables.map(({ name }) => name), ...inputs.keys()])].flatMap((name) => {
    const { label = name, choices } = variables.find((variable) => variable.name === name) ?? {}
    const value = inputs.get(name)
    if (typeof value === 'boolean') return [[label, value ? common.yes : common.no]]
    const texts = textsOf(value).map(
      (text) => choices?.find((choice) => choice.value === text)?.label ?? text,
    )
    return texts.length > 0 ? [[label, texts.join(', ')]] : []
  })
}

export function fateOfChanges({ commit, committed, finishedAt }: ScriptRunFragment): string {
  if (!commit) return t.dryRun
  if (committed) return t.committed
  return finishedAt ? t.rolledBack : t.willCommit
}

const inUnits = (count: number, unit: string, maximumFractionDigits = 0): string =>
  count.toLocaleString(locale, { style: 'unit', unit, maximumFractionDigits })

export function formatSeconds(seconds: number): string {
  if (seconds < 60) return inUnits(seconds, 'second', seconds < 10 ? 1 : 0)
  const [minutes, rest] = [Math.floor(seconds / 60), Math.floor(seconds % 60)]
  return inUnits(minutes, 'minute') + (rest ? ` ${inUnits(rest, 'second')}` : '')
}

export function timeTaken({ startedAt, finishedAt }: ScriptRunFragment, now = Date.now()): string {
  if (!startedAt) return ''
  return formatSeconds(
    Math.max(0, (finishedAt ? Date.parse(finishedAt) : now) - Date.parse(startedAt)) / 1000,
  )
}
