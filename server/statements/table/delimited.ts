import { Readable } from 'node:stream'
import { CsvError, parse } from 'csv-parse'
import { enforce, LIMITS, refusePast } from '../../platform/file-limits.ts'
import { unreadable } from '../../platform/text/unreadable.ts'
import type { ParserInput } from '../parser.ts'
import type { Row, Table } from './table.ts'

const SEPARATORS = [';', ',', '\t', '|']
const BATCH_SIZE = 200

export const delimitedTables = (text: ParserInput['text']): Table[] =>
  SEPARATORS.map((separator) => ({ rows: () => rowsOf(text(), separator) }))

async function* rowsOf(text: AsyncIterable<string>, delimiter: string): AsyncIterable<Row[]> {
  let sinceLineBreak = 0
  async function* watched(): AsyncIterable<string> {
    for await (const piece of text) {
      const lastBreak = Math.max(piece.lastIndexOf('\n'), piece.lastIndexOf('\r'))
      sinceLineBreak = lastBreak < 0 ? sinceLineBreak + piece.length : piece.length - lastBreak - 1
      enforce('lineLength', sinceLineBreak)
      yield piece
    }
  }

  const batch: Row[] = []
  let line = 1
  try {
    for await (const record of recordsOf(watched(), delimiter)) {
      enforce('columns', record.length)
      const cells = record.map(unwrap)
      if (cells.some(Boolean)) {
        // The last row is held back until it is known to be the last.
        if (batch.length === BATCH_SIZE) yield batch.splice(0)
        batch.push({ line, cells })
      }
      line += record.reduce((lines, cell) => lines + (cell.match(/\r\n?|\n/g)?.length ?? 0), 1)
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    if (error.code === 'CSV_MAX_RECORD_SIZE') refusePast('lineLength')
    const cause =
      error.code === 'CSV_QUOTE_NOT_CLOSED'
        ? 'A quote is never closed. The file may be cut short'
        : error.message
    unreadable(typeof error.lines === 'number' ? error.lines : line, cause)
  }
  const last = batch.at(-1)
  if (last && sinceLineBreak > 0) last.unended = true
  yield batch
}

function recordsOf(text: AsyncIterable<string>, delimiter: string): AsyncIterable<string[]> {
  const source = Readable.from(text)
  const parser = parse({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    ltrim: delimiter !== '\t',
    relax_quotes: true,
    relax_column_count: true,
    max_record_size: LIMITS.lineLength.most,
  })
  source.on('error', (error) => parser.destroy(error))
  return source.pipe(parser).on('close', () => source.destroy())
}

/** Drops the guards that keep a spreadsheet from taking digits for a number: `="0308"` and `'0308`. */
function unwrap(cell: string): string {
  const text = cell.trim()
  return /^["=']/.test(text) ? text.replace(/^=?"([^"]*)"$|^'([-+\d].*)$/, '$1$2').trim() : text
}
