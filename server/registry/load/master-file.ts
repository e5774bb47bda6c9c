import { linesOf } from '../../platform/text/lines.ts'
import { quoted, unreadable } from '../../platform/text/unreadable.ts'

/** A resource record of a zone file (RFC 1035, section 5). */
export interface ResourceRecord {
  line: number
  /** In full, with its last dot, unless the file has not said what it is relative to. */
  owner: string
  /** In upper case; empty if the line has none. */
  type: string
  data: string[]
  origin: string | null
}

const TOKEN = /;.*|"(?:[^"\\]|\\.)*"|[()]|(?:[^\s;()\\]|\\.?)+/g
const TTL_OR_CLASS = /^(\d[\dwdhms]*|IN|CH|HS|CS|CLASS\d+)$/i
const MOST_TOKENS = 10_000

export function absolute(name: string, origin: string | null): string {
  if (name.endsWith('.') || origin === null) return name
  return name === '@' ? origin : `${name}.${origin === '.' ? '' : origin}`
}

export async function* resourceRecords(
  text: AsyncIterable<string>,
  origin: string | null,
): AsyncIterable<ResourceRecord> {
  let owner = '@'
  let tokens: string[] = []
  let start = { line: 0, ownsName: false }
  let depth = 0
  for await (const { number, text: line } of linesOf(text)) {
    if (depth === 0) start = { line: number, ownsName: !/^\s/.test(line) }
    for (const token of line.match(TOKEN) ?? []) {
      if (token === '(') depth++
      else if (token === ')') depth--
      else if (!token.startsWith(';')) tokens.push(token)
      if (depth < 0) unreadable(number, 'A bracket closes that was never opened')
    }
    if (tokens.length > MOST_TOKENS) break
    if (depth > 0 || tokens.length === 0) continue

    const [first = '', second = ''] = tokens
    if (/^\$ORIGIN$/i.test(first)) {
      origin = absolute(second, origin ?? '.')
    } else if (first.startsWith('$')) {
      if (!/^\$TTL$/i.test(first))
        unreadable(start.line, `${quoted(first)} is not supported. Write the zone out in full`)
    } else {
      // An indented line belongs to the owner before, unless what leads it can only be a name.
      if (start.ownsName || first.includes('.')) owner = absolute(tokens.shift() ?? '', origin)
      const at = tokens.findIndex((token) => !TTL_OR_CLASS.test(token))
      yield {
        line: start.line,
        owner,
        type: tokens[at]?.toUpperCase() ?? '',
        data: tokens.slice(at + 1),
        origin,
      }
    }
    tokens = []
  }
  if (depth > 0 || tokens.length > 0)
    unreadable(start.line, 'The record never ends: a bracket is left open, or the file is cut short')
}
