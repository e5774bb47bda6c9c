import { z } from 'zod'
import { isKnown } from '../access/viewer.ts'
import { BYTE_ORDER_MARK, CSV_TYPE, csvLine, textCell } from '../platform/csv.ts'
import type { Download } from '../platform/download.ts'
import { parseInput } from '../platform/input.ts'
import { languageInput, type Language } from '../platform/language.ts'
import { refuse } from '../platform/refusal.ts'
import { wordIn, type EntityCall, type EntityType, type Value } from './definition.ts'
import { ENTITIES, ENTITY_TYPES, findEntities } from './entities.ts'
import { openList } from './list.ts'
import { readField, visibleFields } from './visible.ts'

const BATCH_SIZE = 1000
const MOST_ROWS = { known: 100_000, stranger: 1000 }

type Row = Partial<Record<string, Value>>

const request = z.looseObject({
  // As GraphQL spells it.
  type: z
    .string()
    .transform((name) => name.toLowerCase().replace(/_(.)/g, (_all, letter: string) => letter.toUpperCase()))
    .pipe(z.enum(ENTITY_TYPES, 'Expected a type such as REGISTRAR')),
  language: languageInput,
  text: z.string().optional(),
  sort: z.string().optional(),
})

/** A list with all the fields that the viewer may see. Any other part of the query string is a filter. */
export async function exportEntities(
  call: EntityCall,
  format: 'csv' | 'json',
  query: unknown,
): Promise<Download> {
  const { type, language, text, sort, ...filter } = parseInput(request, query)
  const most = MOST_ROWS[isKnown(call.viewer) ? 'known' : 'stranger']
  const entries = await (await openList(call, { type, text, sort, filter })).page(null, most + 1)
  if (entries.length > most)
    refuse('LIMIT_EXCEEDED', `An export has at most ${most.toLocaleString('en')} rows. Narrow the search`)
  const rows = rowsOf(
    call,
    type,
    entries.map(({ id }) => id),
  )
  const name = `${ENTITIES[type].table}.${format}`
  return format === 'csv'
    ? { name, type: CSV_TYPE, content: asCsv(type, rows, language) }
    : { name, type: 'application/json', content: asJson(rows) }
}

async function* rowsOf(call: EntityCall, type: EntityType, ids: string[]): AsyncIterable<Row> {
  for (let start = 0; start < ids.length; start += BATCH_SIZE) {
    for (const record of await findEntities(call, type, ids.slice(start, start + BATCH_SIZE))) {
      const fields = visibleFields(call, record).filter((field) => field.type !== 'sub')
      yield {
        id: record.id,
        ...Object.fromEntries(fields.map((field) => [field.name, readField(field, record.row).value])),
      }
    }
  }
}

async function* asCsv(type: EntityType, rows: AsyncIterable<Row>, language: Language): AsyncIterable<string> {
  const fields = ENTITIES[type].fields.filter((field) => field.type !== 'sub')
  const cell = (value: Value | undefined): string =>
    typeof value === 'number'
      ? String(value).replace('.', language === 'cs' ? ',' : '.')
      : textCell([value ?? []].flat().join(', '))
  yield (
    BYTE_ORDER_MARK +
    csvLine(
      fields.map(({ label }) => textCell(wordIn(language, label))),
      language,
    )
  )
  for await (const row of rows)
    yield csvLine(
      fields.map(({ name }) => cell(row[name])),
      language,
    )
}

async function* asJson(rows: AsyncIterable<Row>): AsyncIterable<string> {
  let separator = ''
  yield '['
  for await (const row of rows) {
    yield `${separator}\n${JSON.stringify(row)}`
    separator = ','
  }
  yield '\n]\n'
}
