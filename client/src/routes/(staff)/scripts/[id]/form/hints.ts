import type { ScriptVariableFragment, ScriptVariableKind } from '$lib/api/generated.ts'
import { formatNumber } from '$lib/format.ts'
import { t } from './texts.ts'

const EXAMPLES: Partial<Record<ScriptVariableKind, string>> = {
  ipAddress: '192.0.2.7',
  ipAddressWithMask: '192.0.2.7/24',
  ipNetwork: '192.0.2.0/24',
}

function limits(what: string, least: number | null, most: number | null): string | undefined {
  if (least !== null && most !== null) return `${what} ${t.between(formatNumber(least), formatNumber(most))}.`
  if (least !== null) return `${what} ${t.atLeast} ${formatNumber(least)}.`
  return most === null ? undefined : `${what} ${t.atMost} ${formatNumber(most)}.`
}

/** What stands under a field: the author's words, then what the server will insist on. */
export function hintOf(variable: ScriptVariableFragment): string {
  const { kind, description } = variable
  const example = EXAMPLES[kind]
  return [
    description?.replace(/[\p{L}\d]$/u, '$&.'),
    example && t.suchAs(example),
    limits(kind === 'integer' ? t.wholeNumber : t.number, variable.min, variable.max),
    limits(t.length, variable.minLength, variable.maxLength),
    limits(t.prefixLength, variable.minPrefixLength, variable.maxPrefixLength),
    kind === 'file' && t.fileLimit,
  ]
    .filter(Boolean)
    .join(' ')
}
