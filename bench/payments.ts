import { createWriteStream } from 'node:fs'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'

const REGISTRARS = 50
const PAYMENTS_A_DAY = 400
const NAMES = [
  'Borovice',
  'Kometa',
  'Ledňáček',
  'Mlýnek',
  'Nebelhorn',
  'Ostružina',
  'Prameník',
  'Řeřicha',
  'Sýkorka',
  'Třezalka',
]
const TRADES = ['Domény s.r.o.', 'Hosting a.s.', 'Net s.r.o.', 'Internet GmbH', 'Servery a.s.']

const nameOf = (registrar: number): string => `${NAMES[registrar % 10]} ${TRADES[Math.floor(registrar / 10)]}`

export const SETUP = [
  { kind: 'zone', name: 'example' },
  { kind: 'bankAccount', number: '1000000005/9999', name: 'Main', currency: 'CZK', zone: 'example' },
  { kind: 'vatRate', percent: '21', validFrom: '2013-01-01' },
  ...Array.from({ length: REGISTRARS }, (_, n) => ({
    kind: 'registrar',
    handle: `REG-${n}`,
    name: nameOf(n),
    variableSymbol: String(4_100_000 + n),
    zones: ['example'],
  })),
]

type Sample = Record<'reference' | 'date' | 'amount' | 'name' | 'account' | 'symbol' | 'message', string>

/** The last of `count` payments is booked today. One in every `strangerEvery` has a symbol of nobody's. */
function sampleOf(index: number, count: number, strangerEvery: number): Sample {
  const registrar = (index * 7) % REGISTRARS
  const daysAgo = Math.floor((count - 1 - index) / PAYMENTS_A_DAY)
  return {
    reference: String(500_000_000 + index),
    date: new Date(Date.now() - daysAgo * 86_400_000).toISOString().slice(0, 10),
    amount: `${100 + ((index * 7919) % 90_000)}.${String(index % 100).padStart(2, '0')}`,
    name: nameOf(registrar),
    account: String(2_000_000_000 + registrar * 1013),
    symbol: String(((index + 1) % strangerEvery === 0 ? 9_000_000 : 4_100_000) + registrar),
    message: `Záloha ${index}`,
  }
}

const FORMATS = {
  transproc: {
    head: '<statements><statement><account_number>1000000005</account_number><account_bank_code>9999</account_bank_code><items>\n',
    entry: (p: Sample) =>
      `<item><ident>${p.reference}</ident><account_number>${p.account}</account_number><account_bank_code>9998</account_bank_code><const_symbol>0308</const_symbol><var_symbol>${p.symbol}</var_symbol><spec_symbol/><price>${p.amount}</price><code>1</code><status>1</status><memo>${p.message}</memo><date>${p.date}</date><name>${p.name}</name></item>\n`,
    tail: '</items></statement></statements>\n',
  },
  camt: {
    head: '<Document><BkToCstmrStmt><Stmt><Acct><Id><IBAN>CZ0099990000001000000005</IBAN></Id></Acct>\n',
    entry: (p: Sample) =>
      `<Ntry><Amt Ccy="CZK">${p.amount}</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts>BOOK</Sts><BookgDt><Dt>${p.date}</Dt></BookgDt><AcctSvcrRef>${p.reference}</AcctSvcrRef><NtryDtls><TxDtls><RltdPties><Dbtr><Nm>${p.name}</Nm></Dbtr><DbtrAcct><Id><Othr><Id>${p.account}</Id></Othr></Id></DbtrAcct></RltdPties><RmtInf><Ustrd>${p.message}</Ustrd><Strd><CdtrRefInf><Ref>VS:${p.symbol}</Ref></CdtrRefInf></Strd></RmtInf></TxDtls></NtryDtls></Ntry>\n`,
    tail: '</Stmt></BkToCstmrStmt></Document>\n',
  },
  mt940: {
    head: ':20:BENCH\n:25:1000000005/9999\n:60F:C200101CZK0,\n',
    entry: (p: Sample) =>
      `:61:${p.date.slice(2).replaceAll('-', '')}C${p.amount.replace('.', ',')}NTRFNONREF//${p.reference}\n:86:166?20${p.message}?21VS:${p.symbol}\n?309998?31${p.account}?32${p.name}\n`,
    tail: ':62F:C200101CZK0,\n-\n',
  },
  csv: {
    head: 'Vlastní účet;ID transakce;Datum;Částka;Název protiúčtu;Protiúčet;VS;Zpráva\n',
    entry: (p: Sample) =>
      `1000000005/9999;${p.reference};${p.date};${p.amount.replace('.', ',')};${p.name};${p.account}/9998;${p.symbol};${p.message}\n`,
    tail: '',
  },
}

export type Format = keyof typeof FORMATS

export async function writeStatement(
  folder: string,
  format: Format,
  count: number,
  strangerEvery = Infinity,
): Promise<string> {
  const { head, entry, tail } = FORMATS[format]
  const path = join(folder, `${format}-${count}`)
  function* text(): Iterable<string> {
    yield head
    for (let start = 0; start < count; start += 1000) {
      yield Array.from({ length: Math.min(1000, count - start) }, (_, n) =>
        entry(sampleOf(start + n, count, strangerEvery)),
      ).join('')
    }
    yield tail
  }
  await pipeline(text(), createWriteStream(path))
  return path
}
