export const ACCOUNT = '1000000005/9999'

export const SETUP = [
  { kind: 'zone', name: 'example' },
  { kind: 'bankAccount', number: ACCOUNT, name: 'Main', currency: 'CZK', zone: 'example' },
  { kind: 'vatRate', percent: '20', validFrom: '2010-01-01' },
  { kind: 'vatRate', percent: '21', validFrom: '2013-01-01' },
  { kind: 'registrar', handle: 'REG-A', name: 'Akát s.r.o.', variableSymbol: '1001', zones: ['example'] },
  { kind: 'registrar', handle: 'REG-B', name: 'Bříza a.s.', variableSymbol: '2002', zones: ['example'] },
]

export const escapeXml = (text) =>
  String(text).replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`)

/** `{ a: 1, b: { c: 2 } }` as `<a>1</a><b><c>2</c></b>`. A list repeats its element, and `a b="c"` has attributes. */
export const xml = (tree) =>
  Object.entries(tree)
    .flatMap(([tag, value]) => [value].flat().map((each) => [tag, each]))
    .filter(([, value]) => value != null)
    .map(
      ([tag, value]) =>
        `<${tag}>${typeof value === 'object' ? `\n${xml(value)}` : escapeXml(value)}</${tag.split(' ')[0]}>\n`,
    )
    .join('')

let nextIdent = 1

/** A transproc statement. An item is by default 1,210.00 from REG-A, with an id of its own. */
export function transproc(items, header = {}) {
  const item = items.map((each) => ({
    ident: nextIdent++,
    date: '2026-03-02',
    price: '1210.00',
    var_symbol: '1001',
    ...each,
  }))
  return xml({
    statements: {
      statement: { account_number: '1000000005', account_bank_code: '9999', ...header, items: { item } },
    },
  })
}

/** A camt.053 statement of the given `Ntry` trees. */
export function camt(Ntry, { container = ['BkToCstmrStmt', 'Stmt'], ...header } = {}) {
  const Acct = { Id: { IBAN: 'CZ0099990000001000000005' }, Ccy: 'CZK' }
  return xml({ Document: { [container[0]]: { [container[1]]: { Acct, ...header, Ntry } } } })
}

export const camtEntry = (amount, rest = {}, currency = 'CZK') => ({
  [`Amt Ccy="${currency}"`]: amount.replace('-', ''),
  CdtDbtInd: amount.startsWith('-') ? 'DBIT' : 'CRDT',
  Sts: 'BOOK',
  BookgDt: { Dt: '2026-03-02' },
  ...rest,
})

export const camtDetail = (amount, symbol, currency = 'CZK') => ({
  [`Amt Ccy="${currency}"`]: amount,
  RmtInf: { Strd: { CdtrRefInf: { Ref: `VS:${symbol}` } } },
})
