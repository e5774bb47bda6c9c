import fc from 'fast-check'
import { listStatementFile } from '../../server/statements/listing.ts'
import { fileOf } from './files.ts'

export const read = (content, { chunkSize, ...options } = {}) =>
  listStatementFile(fileOf(content, { chunkSize }), { parsers: [], profiles: [], ...options })

/** The named fields of each entry, as lists. */
export const fieldsOf = async (content, fields, options) =>
  (await read(content, options)).entries.map((entry) => fields.split(' ').map((name) => entry[name]))

const words = (maxLength) =>
  fc
    .string({ unit: fc.constantFrom(...`abXY19 ěščřžůÁ&<>"';,`), maxLength: maxLength - 2 })
    .map((inner) => `Ž${inner}a`)

export const anyEntry = fc.record({
  date: fc
    .integer({ min: 0, max: 364 })
    .map((day) => new Date(Date.UTC(2026, 0, 1 + day)).toISOString().slice(0, 10)),
  minor: fc.bigInt(-99_999_999_99n, 99_999_999_99n),
  reference: fc.integer({ min: 1, max: 999_999_999 }).map(String),
  symbol: fc.integer({ min: 1, max: 999_999_999 }).map(String),
  name: words(20),
  message: words(35),
})
