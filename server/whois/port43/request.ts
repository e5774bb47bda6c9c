import { parseArgs } from 'node:util'
import { MATCH_TYPES, type MatchType } from '../lookup.ts'

export const INVERSE_KEYS = ['registrant', 'admin-c', 'tech-c', 'nsset', 'keyset', 'nserver'] as const

export interface Request {
  key: string
  withRelated: boolean
  types: readonly MatchType[]
  inverse: (typeof INVERSE_KEYS)[number] | null
}

const OPTIONS = {
  r: { type: 'boolean' },
  T: { type: 'string', multiple: true },
  i: { type: 'string' },
  // Clients send their version under this flag to servers that they take for RIPE's kind.
  V: { type: 'string' },
} as const

/** Null when the line is not a request as the usage describes it. */
export function parseRequest(line: string): Request | null {
  let parsed
  try {
    parsed = parseArgs({ args: line.match(/\S+/g) ?? [], options: OPTIONS, allowPositionals: true })
  } catch {
    return null
  }
  const { values, positionals } = parsed
  const [key, ...surplus] = positionals
  const asked = values.T?.join().toLowerCase().split(',') ?? MATCH_TYPES
  const types = MATCH_TYPES.filter((type) => asked.includes(type))
  const inverse = INVERSE_KEYS.find((each) => each === values.i?.toLowerCase()) ?? null
  const isUnderstood = types.length === new Set(asked).size && (values.i === undefined || inverse)
  return key && surplus.length === 0 && isUnderstood ? { key, withRelated: !values.r, types, inverse } : null
}
