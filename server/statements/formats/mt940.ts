import { enforce } from '../../platform/file-limits.ts'
import { linesOf } from '../../platform/text/lines.ts'
import { quoted, unreadable } from '../../platform/text/unreadable.ts'
import { defineParser, type EntryItem, type StatementItem } from '../parser.ts'
import { dateOf, fullYear } from '../spelling/dates.ts'
import { readDetails } from './mt940-details.ts'

interface Field {
  tag: string
  line: number
  lines: string[]
}

const TAG = /^\s*:(2[0158][A-Z]?|6[02][FM]?|6[145]|86|34F|13D?|90[CD]|NS):/i
const BALANCE = /^([CD])\d{6}([A-Z]{3})(\d+(?:[,.]\d*)?)/i
// Value date, booking day, direction, the currency's third letter, amount, and the rest.
const STATEMENT_LINE = /^(\d\d)(\d{4})(\d{4})? *([RE]?[CD])[A-Z]? ?(\d+(?:[,.]\d*)?) *(?=[A-Z])(.*)$/i

export const mt940 = defineParser({
  format: 'mt940',
  recognises: (head) => /(^|[\r\n:])\s*:25:/.test(head) && /[\r\n]\s*:(28C?|60[FM]?|61):/i.test(head),

  async *read({ text }) {
    let account: string | undefined
    let opening: Balance | undefined
    let stage: 'header' | 'entries' | 'closed' = 'closed'
    let entry: { field: Field; details: string[][] } | undefined
    let lastLine = 0

    for await (const field of fieldsOf(text())) {
      const { tag, lines } = field
      lastLine = field.line
      if (tag === '86' || tag === 'NS') {
        entry?.details.push(lines)
        continue
      }
      if (entry) yield readEntry(entry.field, entry.details)
      entry = undefined

      if (tag === '20' || tag === '25' || tag.startsWith('60')) {
        if (stage === 'entries')
          unreadable(field.line, 'The statement before this line has no closing balance')
        stage = 'header'
        opening = undefined
      }
      if (tag === '25')
        account = lines
          .join('')
          .trim()
          .replace(/(?<=[\d ])\/?[A-Z]{3}$/i, '')
      if (tag.startsWith('60')) opening = readBalance(field)
      if (tag !== '61' && !tag.startsWith('62')) continue

      if (stage !== 'entries') yield { kind: 'statement', account, currency: opening?.currency }
      stage = 'entries'
      if (tag === '61') entry = { field, details: [] }
      else {
        const closing = readBalance(field)
        yield { kind: 'balances', opening: opening?.amount, closing: closing?.amount }
        stage = closing ? 'closed' : 'header'
        opening = undefined
      }
    }
    if (stage !== 'closed')
      unreadable(lastLine, 'The file is cut short: its last statement has no closing balance')
  },
})

/** Tags with the lines that continue them. Prose, envelopes and end marks belong to no field that is read. */
async function* fieldsOf(text: AsyncIterable<string>): AsyncIterable<Field> {
  let field: Field | undefined
  let length = 0
  let amongEntries = false
  for await (const { number, text: whole } of linesOf(text)) {
    const line = whole.replace(/^\p{Cc}+|^(-\}|\{).*\{4:/u, '')
    // A message broken inside a time of day, such as 12:20:15, starts a line with what looks like a tag.
    const tag: RegExpExecArray | null =
      amongEntries && /^:2\d:[0-5]\d(?!\d)/.test(line) ? null : TAG.exec(line)
    if (tag) {
      if (field) yield field
      field = { tag: (tag[1] ?? '').toUpperCase(), line: number, lines: [line.slice(tag[0].length)] }
      length = 0
      if (field.tag !== '86') amongEntries = field.tag === '61'
    } else if (field && line.trim()) {
      enforce('lineLength', (length += line.length))
      field.lines.push(line)
    }
  }
  if (field) yield field
}

interface Balance {
  amount: string
  currency: string
}

function readBalance({ lines }: Field): Balance | undefined {
  const [, side = '', currency = '', amount] = BALANCE.exec(lines.join('').replace(/\s/g, '')) ?? []
  return amount
    ? { currency, amount: (side.toUpperCase() === 'D' ? '-' : '') + amount.replace(',', '.') }
    : undefined
}

function readEntry({ line, lines }: Field, details: string[][]): StatementItem {
  // The field has at most two lines, the second being free text. More than that, and it was broken anywhere.
  const first = lines[0]?.trim() ?? ''
  const match =
    (lines.length <= 2 && STATEMENT_LINE.exec(first)) || STATEMENT_LINE.exec(lines.join('').trim())
  if (!match) unreadable(line, `Cannot read the statement line ${quoted(first)}`)
  const [, year = '', valueDay = '', bookingDay, letters = '', amount = '', rest = ''] = match
  const mark = letters.toUpperCase()
  if (mark.startsWith('E')) return { kind: 'pending', line }

  const reference = /\/\/(.*?)(?:\/[A-Z]{4}\/.*)?$/.exec(rest)?.[1]?.trim()
  const entry: EntryItem = {
    kind: 'entry',
    line,
    date:
      bookingDate(year, valueDay, bookingDay) ??
      unreadable(line, `${quoted(first.slice(0, 10))} is not a date`),
    amount: (mark === 'D' || mark === 'RC' ? '-' : '') + amount.replace(',', '.'),
    reversal: mark.startsWith('R'),
    bankReference: reference?.toUpperCase() === 'NONREF' ? null : reference,
  }
  return Object.assign(entry, readDetails(details))
}

/** The booking day has no year: it is in whichever brings it nearest the value date. */
function bookingDate(shortYear: string, valueDay: string, bookingDay = valueDay): string | null {
  const [month, day] = [bookingDay.slice(0, 2), bookingDay.slice(2)]
  const monthsApart = Number(month) - Number(valueDay.slice(0, 2))
  const year = String(Number(fullYear(shortYear)) - (Math.abs(monthsApart) > 6 ? Math.sign(monthsApart) : 0))
  // Banks that count 30 days in every month write 30 February.
  const days = month === '02' && (day === '29' || day === '30') ? ['29', '28'] : [day]
  return days.map((each) => dateOf(year, month, each)).find(Boolean) ?? null
}
