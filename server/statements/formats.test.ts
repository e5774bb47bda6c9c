import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { anyEntry, read } from '../../test/support/entries.ts'
import { hasSharedData, sharedData } from '../../test/support/files.ts'
import { WRITERS } from '../../test/support/writers.ts'
import { formatDecimal, parseDecimal } from '../platform/money.ts'
import { Refusal } from '../platform/refusal.ts'

const someEntries = fc.array(anyEntry, { minLength: 1, maxLength: 5 })
const asRead = ({ date, minor, reference, name, symbol, message }) => ({
  date,
  amount: formatDecimal(minor, 2),
  bankReference: reference,
  counterpartyName: name,
  variableSymbol: symbol,
  message,
  reversal: false,
})
const orRefusal = (reading) => reading.catch((error) => (expect(error).toBeInstanceOf(Refusal), null))
const holds = (...property) => fc.assert(fc.asyncProperty(...property), { numRuns: 60 })

describe.each(Object.entries(WRITERS))('%s', (format, write) => {
  const isText = typeof write([]) === 'string'

  it('reads back what was written, however the bytes are cut', () =>
    holds(someEntries, fc.integer({ min: 1, max: 300 }), async (entries, chunkSize) => {
      expect(await read(write(entries), { chunkSize })).toMatchObject({
        format,
        warnings: [],
        entries: entries.map(asRead),
      })
    }))

  it('reads a statement without entries as empty', async () =>
    expect((await read(write([]))).entries).toEqual([]))

  if (isText) {
    it('gives the same in any encoding and with any line ending', async () => {
      const [entry] = fc.sample(anyEntry, 1)
      const text = write([{ ...entry, name: 'Žluťoučký kůň', message: 'Příliš' }])
      const clean = await read(text)
      for (const ending of ['\n', '\r\n', '\r']) {
        const saved = `${ending}${text.replace(/\r?\n/g, ending)}${ending}`
        for (const encoding of ['utf8', 'utf16le', 'utf16be', 'windows-1250']) {
          for (const addBOM of [true, false])
            expect(await read(iconv.encode(saved, encoding, { addBOM }), { chunkSize: 7 })).toEqual(clean)
        }
      }
    })
  }

  // A table cut between two rows is a shorter table. Nothing can tell.
  it('never takes a cut file for whole', () =>
    holds(someEntries, fc.nat(), async (entries, where) => {
      const moving = entries.map((entry) => ({
        ...entry,
        minor: (entry.minor < 0n ? -entry.minor : entry.minor) + 10n,
      }))
      const bytes = Buffer.from(write(moving))
      const result = await orRefusal(read(bytes.subarray(0, where % bytes.length)))
      if (!result || result.warnings.some((warning) => warning.includes('does not balance'))) return
      const expected = format === 'csv' ? moving.slice(0, result.entries.length) : moving
      expect(result.entries.map(({ amount }) => amount)).toEqual(
        expected.map((entry) => asRead(entry).amount),
      )
    }))

  it('refuses or reads a damaged file, and never crashes', () =>
    holds(
      someEntries,
      fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 }),
      async (entries, damage) => {
        const bytes = Buffer.from(write(entries))
        for (const [where, byte] of damage) bytes[where % bytes.length] = byte
        for (const { amount } of (await orRefusal(read(bytes)))?.entries ?? [])
          expect(amount).toMatch(/^-?\d+(\.\d+)?$/)
      },
    ))
})

describe.skipIf(!hasSharedData)("other people's files", () => {
  const cases = hasSharedData ? JSON.parse(readFileSync(sharedData('statements/expected.json'), 'utf8')) : []
  const sum = (entries, sign) =>
    formatDecimal(
      entries
        .map(({ amount }) => sign * parseDecimal(amount, 2))
        .filter((minor) => minor > 0n)
        .reduce((a, b) => a + b, 0n),
      2,
    )

  it.each(cases.map((each) => [each.file, each]))('%s', async (file, expected) => {
    const { format, entries, warnings } = await read(readFileSync(sharedData(`statements/${file}`)))
    expect({ format, count: entries.length, credits: sum(entries, 1n), debits: sum(entries, -1n) }).toEqual({
      format: expected.format,
      count: expected.transactions ?? expected.entries,
      credits: expected.credits,
      debits: expected.debits,
    })
    const { reference, ...first } = expected.first ?? {}
    expect(entries[0] ?? {}).toMatchObject(first)
    if (reference) expect(entries[0].message).toContain(reference)
    if (entries.length > 0 && expected.currencies.length > 0)
      expect([...new Set(entries.map(({ currency }) => currency))].sort()).toEqual(expected.currencies)
    if (expected.balanced !== false) expect(warnings.join()).not.toContain('does not balance')
  })
})
