import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { loadFiles } from '../server/cli/load/load.ts'
import { openDesk } from './support/desk.ts'
import { fileOf, jsonLines } from './support/files.ts'
import { SETUP } from './support/samples.ts'

describe('load', () => {
  it('creates, lets a line refer to a later one, and then updates', async () => {
    const desk = await openDesk({ setup: [] })
    expect(await desk.load(SETUP.toReversed())).toEqual({ created: 6, updated: 0, unchanged: 0, deleted: 0 })
    expect(await desk.load(SETUP)).toEqual({ created: 0, updated: 0, unchanged: 6, deleted: 0 })
    expect(
      await desk.load([
        { kind: 'registrar', handle: 'reg-a', zones: [] },
        { kind: 'bankAccount', number: 'CZ00 9999 0000 0010 0000 0005', name: 'Renamed' },
        { kind: 'vatRate', percent: 21, validFrom: '2013-01-01' },
      ]),
    ).toEqual({ created: 0, updated: 2, unchanged: 1, deleted: 0 })
    expect(await desk.db.registrar.findUnique({ where: { handle: 'REG-A' } })).toMatchObject({
      variableSymbol: '1001',
    })
  })

  it('reads a file however it was saved', async () => {
    const desk = await openDesk()
    const text = `\r\n${jsonLines(SETUP).replaceAll('\n', ' \r\n\r\n').replace('"zone"', '"ZONE"')}\r\n`
    for (const encoding of ['utf8', 'utf16le', 'utf16be', 'windows-1250']) {
      expect(
        await loadFiles(desk.call, [fileOf(iconv.encode(text, encoding, { addBOM: true }))]),
      ).toMatchObject({ unchanged: 6 })
    }
  })

  it('takes decomposed accents and plain spellings of a date, but no guess and no empty file', async () => {
    const desk = await openDesk()
    const rate = (validFrom) => ({ kind: 'vatRate', percent: '21,00', validFrom })
    const registrar = { kind: 'registrar', handle: 'REG-B', name: 'Bříza a.s.'.normalize('NFD') }
    expect(
      await desk.load([registrar, ...['1. 1. 2013', '2013/01/01', '1 Jan 2013'].map(rate)]),
    ).toMatchObject({ unchanged: 4 })
    await expect(desk.load([rate('01/02/2013')])).rejects.toThrow('validFrom: Expected a date')
    await expect(loadFiles(desk.call, [fileOf('')])).rejects.toThrow('The file is empty')
  })

  it('names every bad line and field, and stores nothing from any file', async () => {
    const desk = await openDesk({ setup: [] })
    const bad = [
      '{"kind":"registrar","handle":"REG-C","name":"C","zones":["nowhere"]}',
      '',
      '{"kind":"zone"',
      '{"kind":"vatRate","percent":"210","validFrom":"2013-02-30"}',
      '{"kind":"registrar","handle":"REG-D","name":"D","variableSymbol":"01001"}',
      '{"kind":"zone","name":"other","colour":"red"}',
      '{"kind":"cat"}',
    ]
    const files = [fileOf(jsonLines(SETUP)), fileOf(bad.join('\r\n'), { name: 'b.jsonl' })]
    const { problems } = await loadFiles(desk.call, files).catch((error) => error)
    expect(problems.map(({ message }) => message.replace(/ \(.*/, ''))).toEqual([
      'b.jsonl, line 1: zones: There is no zone nowhere',
      'b.jsonl, line 3: Not JSON',
      'b.jsonl, line 4: validFrom: Expected a date such as 2026-01-31',
      'b.jsonl, line 4: percent: Expected a percentage from 0 to 100, with at most two decimals',
      'b.jsonl, line 5: variableSymbol: Another registrar has the symbol 1001',
      'b.jsonl, line 6: colour: Unknown field',
      expect.stringMatching(/^b.jsonl, line 7: kind: Expected one of zone, .*, domain, /),
    ])
    expect(await desk.db.zone.count()).toBe(0)
    expect(await desk.db.change.count()).toBe(0)
  })
})
