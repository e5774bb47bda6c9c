import { describe, expect, it } from 'vitest'
import { openDesk, refusal } from './support/desk.ts'
import { ACCOUNT, camt, camtEntry, transproc } from './support/samples.ts'

describe('importing', () => {
  it('adds only what is new, and keeps two real payments that are alike', async () => {
    const desk = await openDesk()
    const twin = { ident: null }
    expect(await desk.import(transproc([twin, twin]))).toMatchObject({ imported: 2, duplicates: 0 })
    expect(await desk.import(transproc([twin, twin, twin]))).toMatchObject({ imported: 1, duplicates: 2 })
    expect(await desk.import(transproc([twin]))).toMatchObject({ imported: 0, duplicates: 1 })
  })

  it('stores one file once when it is imported twice at the same moment', async () => {
    const desk = await openDesk()
    const file = transproc(Array(3000).fill({}))
    const results = await Promise.all([desk.import(file), desk.import(file)])
    expect(results.map(({ imported }) => imported).sort()).toEqual([0, 3000])
  })

  it.each([
    ['a cut file', (file) => file.slice(0, -30), 'UNREADABLE'],
    ['a bad amount at the end', (file) => file.replace('7.77', '7.777'), 'UNREADABLE'],
    ['an unknown account', (file) => file.replace('1000000005', '42'), 'UNKNOWN_ACCOUNT'],
    [
      'entries that miss the closing balance',
      (file) => file.replace('<items>', '<old_balance>1</old_balance><balance>2</balance><items>'),
      'UNBALANCED',
    ],
  ])('stores nothing of %s', async (_, damage, code) => {
    const desk = await openDesk()
    const file = transproc([...Array(4500).fill({}), { price: '7.77' }])
    await expect(desk.import(damage(file))).rejects.toMatchObject(refusal(code))
    expect([await desk.db.payment.count(), await desk.db.statementImport.count()]).toEqual([0, 0])
  })

  it('takes an unbalanced file when told to, with a warning', async () => {
    const desk = await openDesk()
    const result = await desk.import(transproc([{}], { old_balance: '5.00', balance: '6.00' }), {
      acceptUnbalanced: true,
    })
    expect(result.warnings).toEqual([
      expect.stringContaining('opening 5.00 plus entries 1210.00 is 1215.00, but it closes at 6.00'),
    ])
  })

  it('knows an account by its IBAN, asks when none is named, and refuses to guess', async () => {
    const desk = await openDesk()
    expect(await desk.import(camt([camtEntry('5')]))).toMatchObject({ imported: 1 })

    const nameless = transproc([{}], { account_number: null })
    await expect(desk.import(nameless)).rejects.toMatchObject(refusal('ACCOUNT_REQUIRED'))
    expect(await desk.import(nameless, { account: ACCOUNT })).toMatchObject({ imported: 1 })

    await expect(
      desk.load([{ kind: 'bankAccount', number: '1000000005', name: 'Again', currency: 'CZK' }]),
    ).rejects.toThrow('already an account 1000000005/9999')
    await desk.load([{ kind: 'bankAccount', number: '1000000005/9998', name: 'Other bank', currency: 'CZK' }])
    await expect(desk.import(transproc([{}], { account_bank_code: null }))).rejects.toMatchObject(
      refusal('AMBIGUOUS_ACCOUNT'),
    )
  })

  it("keeps users' text as text", async () => {
    const desk = await openDesk()
    const memo = `"a\\b", {NULL} '); DROP TABLE payments; -- <b>ěščř</b> 🙂`
    expect(await desk.receive({ memo, name: 'NULL' })).toMatchObject([
      { message: memo, counterpartyName: 'NULL' },
    ])
  })
})
