import { describe, expect, it } from 'vitest'
import { till } from '../../examples/parser.ts'
import { read } from '../../test/support/entries.ts'
import { transproc } from '../../test/support/samples.ts'
import { workbook, zip } from '../../test/support/writers.ts'
import { listStatementFile } from './listing.ts'

const LONG = 'x'.repeat(1_200_000)
const good = transproc([{}])

function declaring(size) {
  const bytes = Buffer.from(zip({ 'a.xml': good }))
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24)
  return bytes
}

describe('a file is refused, with the cause,', () => {
  it.each([
    ['empty', ' \n', 'The file is empty'],
    ['an error page', '<!DOCTYPE html><title>502</title><p>Bad gateway, sorry', 'a web page'],
    ['a PDF', '%PDF-1.7\n1,2', 'This is a PDF'],
    ['an old workbook', Buffer.from('d0cf11e0a1b11ae10000', 'hex'), 'Save it as XLSX or CSV'],
    ['other XML', '<Document><CstmrCdtTrfInitn/></Document>', 'not a statement in a known format'],
    ['a shell with no statement', '<statements><error>Try later</error></statements>', 'holds no statement'],
    [
      'XML with entities',
      `<!DOCTYPE s [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;">]>${good}`,
      'entity declarations are not allowed',
    ],
    ['XML with an undeclared entity', good.replace('1001', '&secret;'), 'undefined entity'],
    ['deep XML', `<statements>${'<a>'.repeat(100)}`, '64 levels of nesting'],
    ['deep JSON', `{"accountStatement":${'['.repeat(100)}`, '64 levels of nesting'],
    ['a long XML value', transproc([{ memo: LONG }]), '1,048,576 characters'],
    ['a long JSON value', `{"accountStatement":"${LONG}"}`, '1,048,576 characters'],
    ['a long CSV line', `Date;Amount\n${LONG}\n`, '1,048,576 characters'],
    ['a wide CSV line', `Date;Amount\n${';'.repeat(20_000)}\n`, '16,384 columns'],
    ['a long MT940 line', `:20:A\n:25:1\n:60F:${LONG}\n`, '1,048,576 characters'],
    [
      'a ZIP of too many files',
      zip(Object.fromEntries(Array.from({ length: 1001 }, (_, n) => [`${n}.xml`, ''])), { level: 0 }),
      '1,000 files in a ZIP',
    ],
    ['a ZIP that unpacks to too much', declaring(2 ** 31), 'an unpacked size of 1 GiB'],
    ['a ZIP that lies about its size', declaring(10), 'damaged'],
    [
      'a ZIP with a changed byte',
      Buffer.from(
        Buffer.from(zip({ 'a.xml': good }, { level: 0 }))
          .toString('latin1')
          .replace('1210', '9210'),
        'latin1',
      ),
      'wrong checksum',
    ],
    ['a ZIP in a ZIP', zip({ 'inner.zip': zip({ 'a.xml': good }) }), 'inner.zip: A ZIP inside a ZIP'],
    [
      'a ZIP with one bad file',
      zip({ 'a.xml': good, 'b.xml': good.slice(0, -20) }),
      'statement: b.xml: line',
    ],
  ])('when it is %s', (_, content, cause) => expect(read(content)).rejects.toThrow(cause))

  it('when it is too large, before a byte is read', async () => {
    await expect(
      listStatementFile({ name: 'huge', size: 2 ** 31, bytes: expect.unreachable }, {}),
    ).rejects.toThrow('a file size of 1 GiB')
  })
})

it('reads a ZIP of mixed formats, past its PDFs and litter', async () => {
  const sheet = workbook([
    ['Date', 'Amount'],
    ['2026-03-02', 5],
  ])
  expect(
    await read(zip({ 'a.xml': good, 'b.xlsx': sheet, 'a.pdf': '%PDF-1.7', '__MACOSX/._a.xml': '\0\x05' })),
  ).toMatchObject({
    entries: [{ amount: '1210.00' }, { amount: '5.00' }],
    warnings: ['a.pdf: Skipped, as it is a PDF'],
  })
})

it("holds an operator's parser to the same rules", async () => {
  const file = (line) => `TILL 1/9999 czk\n${line}\nEND`
  expect(await read(file('2026-03-02 5 007'), { parsers: [till] })).toMatchObject({
    format: 'till',
    entries: [{ amount: '5.00', currency: 'CZK', variableSymbol: '7' }],
  })
  await expect(read(file('2026-02-30 5'), { parsers: [till] })).rejects.toThrow(
    'line 2: "2026-02-30" is not a date',
  )
})
