import { describe, expect, it } from 'vitest'
import { fieldsOf, read } from '../../../test/support/entries.ts'
import { camt, camtDetail, camtEntry, transproc } from '../../../test/support/samples.ts'
import { WRITERS } from '../../../test/support/writers.ts'

describe('CAMT', () => {
  const batch = (...TxDtls) => camt([camtEntry('30', { AcctSvcrRef: 'B', NtryDtls: { TxDtls } })])

  it('splits a batch only when its parts add up, and credits a lump to nobody', async () => {
    expect(await fieldsOf(batch(camtDetail('10', 1), camtDetail('20', 2)), 'amount variableSymbol')).toEqual([
      ['10.00', '1'],
      ['20.00', '2'],
    ])
    expect(
      await fieldsOf(batch(camtDetail('40', 1), { ...camtDetail('10', 2), CdtDbtInd: 'DBIT' }), 'amount'),
    ).toEqual([['40.00'], ['-10.00']])
    expect(await fieldsOf(batch(camtDetail('10', 1), camtDetail('19', 2)), 'amount variableSymbol')).toEqual([
      ['30.00', null],
    ])
    expect(await fieldsOf(batch(camtDetail('10', 1), camtDetail('20', 2, 'EUR')), 'amount')).toEqual([
      ['30.00'],
    ])
    expect(
      await fieldsOf(
        batch(camtDetail('10', 1)).replace('<TxDtls>', '<Btch><NbOfTxs>3</NbOfTxs></Btch>$&'),
        'amount variableSymbol',
      ),
    ).toEqual([['30.00', null]])
  })

  it('reads Slovak symbols, a reversal, a prefixed namespace, and skips what is pending', async () => {
    const file = camt([
      camtEntry('-5', {
        RvslInd: true,
        Sts: { Cd: 'BOOK' },
        NtryDtls: { TxDtls: { Refs: { EndToEndId: '/VS0012/SS/KS308' } } },
      }),
      camtEntry('9', { Sts: 'PDNG' }),
    ]).replace(/<(\/?)/g, '<$1ns:')
    expect(await read(file)).toMatchObject({
      entries: [
        {
          amount: '-5.00',
          reversal: true,
          variableSymbol: '12',
          specificSymbol: null,
          constantSymbol: '308',
        },
      ],
      warnings: [expect.stringContaining('Skipped 1 entry')],
    })
  })
})

describe('MT940', () => {
  const message = (...lines) =>
    [':20:X', ':25:99999999/123EUR', ':60F:C251230EUR0,', ...lines, ':62F:C260102EUR0,', '-'].join('\n')

  it.each([
    ['2512310102C1,NTRFA//B7', '2026-01-02', '1.00', false, 'B7'],
    ['2601021231DR1,5NTRFNONREF//NONREF', '2025-12-31', '-1.50', false, null],
    ['260230RCR2,NTRFA', '2026-02-28', '-2.00', true, null],
    ['2402300230RD2,NTRFA', '2024-02-29', '2.00', true, null],
  ])('reads :61:%s', async (line, ...expected) => {
    expect(await fieldsOf(message(`:61:${line}`), 'date amount reversal bankReference account')).toEqual([
      [...expected, '99999999/123'],
    ])
  })

  it('joins details that are broken in the middle, past a lone dash', async () => {
    const file = message(
      ':61:260102C1,NTRF',
      ':86:166?00GUTSCHRIFT?20Rechnung 7',
      '-',
      '1?21VS:42?3',
      '1DE0012?32Nebel',
      'horn GmbH',
    )
    expect(await fieldsOf(file, 'message variableSymbol counterpartyName counterpartyAccount')).toEqual([
      ['Rechnung 7-1 VS:42', '42', 'Nebelhorn GmbH', 'DE0012'],
    ])
  })

  it('takes a broken time of day for text, and an unclosed statement for a cut one', async () => {
    expect(await fieldsOf(message(':61:260102C1,NTRF', ':86:166?20um 12', ':20:15 Uhr'), 'message')).toEqual([
      ['um 12:20:15 Uhr'],
    ])
    await expect(read(message(':61:260102C1,NTRF', ':20:NEXT'))).rejects.toThrow(
      'line 5: The statement before this line has no closing balance',
    )
  })

  it('warns of a gap between statements', async () => {
    const statement = (balance) => `:20:X\n:25:1\n:60F:C260101EUR${balance},\n:62F:C260101EUR${balance},\n`
    expect((await read(statement(5) + statement(7))).warnings).toEqual([
      'A statement of 1 may be missing: one closes at 5.00, and the next opens at 7.00',
    ])
  })
})

describe('GPC', () => {
  const entry = { date: '2026-03-02', reference: '1', name: 'A', symbol: '260100010', message: 'B' }
  const withCode = (minor, code) => WRITERS.gpc([{ ...entry, minor }]).replace(/^(075.{57})./m, `$1${code}`)

  it.each([
    [700n, 4],
    [-700n, 5],
    [700n, 3],
    [-700n, 4],
  ])('lets the balances say that %s with code %s is a reversal', async (minor, code) => {
    expect(await read(withCode(minor, code))).toMatchObject({
      warnings: [],
      entries: [{ amount: minor < 0n ? '-7.00' : '7.00', reversal: true, variableSymbol: '260100010' }],
    })
  })

  it('lets the checksum say that account digits are permuted', async () => {
    const file = WRITERS.gpc([{ ...entry, minor: 1n }])
    expect(await fieldsOf(file, 'account')).toEqual([['1000000005']])
    expect(await fieldsOf(file.replaceAll('0000001000000005', '8010200000000019'), 'account')).toEqual([
      ['19-2000000018'],
    ])
  })
})

it('keeps every digit of a JSON number', async () => {
  const file = (literal) =>
    WRITERS['fio-json']([{ date: '2026-03-02', minor: 1n, reference: 'ID' }])
      .replace(': 0.01', `: ${literal}`)
      .replace('"ID"', '90071992547409931')
  expect(await fieldsOf(file('1.25E7'), 'amount bankReference')).toEqual([
    ['12500000.00', '90071992547409931'],
  ])
})

it('takes one balance alone, two zeros or a damaged one to state nothing', async () => {
  for (const header of [
    { balance: '9' },
    { old_balance: '0.00', balance: '0' },
    { old_balance: '???', balance: '9' },
  ]) {
    expect((await read(transproc([{}], header))).warnings).toEqual([])
  }
})
