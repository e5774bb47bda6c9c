import { linesOf } from '../../platform/text/lines.ts'
import { quoted, unreadable } from '../../platform/text/unreadable.ts'

/** Columns counted from 1, both ends included, as the format's description has them. */
type Columns = (from: number, to: number) => string

export interface GpcRecord {
  type: string
  line: number
  at: Columns
}

const LENGTH = 128
const SHORTEST_ENTRY = 97

export async function* gpcRecords(text: AsyncIterable<string>): AsyncIterable<GpcRecord> {
  for await (const { number: line, text: raw, ended } of linesOf(text)) {
    // Composed, so that a letter with its accent takes one column.
    const record = raw.normalize('NFC').trimStart()
    if (!/[^\s\p{Cc}]/u.test(record)) continue
    const type =
      /^07[4-9]/.exec(record)?.[0] ?? unreadable(line, `Expected a GPC record, found ${quoted(record)}`)
    const shortest = type === '075' && ended ? SHORTEST_ENTRY : LENGTH
    if ((type === '075' && record.length < shortest) || (type === '074' && !ended && record.length < 114)) {
      unreadable(line, `The record is cut short: it has ${record.length} of ${LENGTH} characters`)
    }
    yield { type, line, at: (from, to) => record.slice(from - 1, to) }
  }
}

/** In hundredths. Null for a header that is damaged, and so states nothing. */
export function balancesOf({ at }: GpcRecord): { opening: bigint; closing: bigint } | null {
  if (!/^\d{6}(\d{14}[-+]){2}(\d{14}[-+0]){2}$/.test(at(40, 105))) return null
  return { opening: BigInt(at(60, 60) + at(46, 59)), closing: BigInt(at(75, 75) + at(61, 74)) }
}

export function hundredthsOf({ at, line }: GpcRecord): bigint {
  return /^ *\d+$/.test(at(49, 60))
    ? BigInt(at(49, 60))
    : unreadable(line, `${quoted(at(49, 60))} is not an amount`)
}
