import { Refusal } from '../platform/refusal.ts'
import type { SourceFile } from '../platform/source-file.ts'
import { openText } from '../platform/text/encoding.ts'
import { toBooking, type Booking } from './entry.ts'
import { camt } from './formats/camt.ts'
import { csv } from './formats/csv.ts'
import { transproc } from './formats/transproc.ts'
import { enforce } from './limits.ts'
import { unreadable, type Parser, type StatementItem } from './parser.ts'
import { OpenStatement, type Balances } from './statement.ts'
import type { CsvProfile } from './table/profile.ts'
import { rootName } from './xml.ts'

const BUILT_IN = [camt, transproc, csv]
const HEAD_LENGTH = 16_384

export interface ReadOptions {
  /** The operator's own, tried before the built-in ones. */
  parsers: readonly Parser[]
  profiles: readonly CsvProfile[]
}

export type Reading =
  | { kind: 'document'; name: string; format: string }
  | { kind: 'booking'; booking: Booking }
  | { kind: 'balances'; balances: Balances }
  | { kind: 'warning'; message: string }

/** Streams what a statement file says, whatever its format and encoding. */
export async function* readStatementFile(file: SourceFile, options: ReadOptions): AsyncIterable<Reading> {
  enforce('fileSize', file.size)
  const text = await openText(file)
  const parser = recognise(await headOf(text()), [...options.parsers, ...BUILT_IN])
  yield { kind: 'document', name: file.name, format: parser.format }
  yield* interpret(parser.read({ text, profiles: options.profiles }))
}

/** A `catch` handler that says which file was refused. */
export const naming =
  (file: SourceFile) =>
  (error: unknown): never => {
    throw error instanceof Refusal ? error.within(file.name) : error
  }

async function headOf(text: AsyncIterable<string>): Promise<string> {
  let head = ''
  for await (const piece of text) {
    head += piece
    if (head.length >= HEAD_LENGTH) break
  }
  return head.slice(0, HEAD_LENGTH)
}

function recognise(head: string, parsers: readonly Parser[]): Parser {
  if (!head.trim()) unreadable(null, 'The file is empty')
  const parser = parsers.find((candidate) => candidate.recognises(head))
  if (parser) return parser
  if (rootName(head)?.toLowerCase() === 'html') unreadable(null, 'This is a web page, not a bank statement')
  unreadable(null, `Not a statement in a known format (${parsers.map(({ format }) => format).join(', ')})`)
}

async function* interpret(items: AsyncIterable<StatementItem>): AsyncIterable<Reading> {
  let statement: OpenStatement | undefined
  const pending = { count: 0, firstLine: 0 }
  for await (const item of items) {
    if (item.kind === 'statement') statement = new OpenStatement(item)
    statement ??= new OpenStatement({ account: null })

    if (item.kind === 'entry') {
      const booking = toBooking(item, statement)
      statement.add(booking)
      yield { kind: 'booking', booking }
    } else if (item.kind === 'balances') {
      const balances = statement.balance(item)
      if (balances) yield { kind: 'balances', balances }
    } else if (item.kind === 'pending') {
      pending.count++
      pending.firstLine ||= item.line
    } else if (item.kind === 'warning') {
      yield item
    }
  }
  if (!statement) unreadable(null, 'The file holds no statement')
  if (pending.count > 0) {
    const entries = pending.count === 1 ? '1 entry that is' : `${pending.count} entries that are`
    yield { kind: 'warning', message: `Skipped ${entries} not booked, from line ${pending.firstLine}` }
  }
}
