import { quoted, unreadable } from '../../platform/text/unreadable.ts'
import { rootName, type XmlElement } from '../../platform/text/xml.ts'
import { joinAccount } from '../account-number.ts'
import { defineParser, type Movement, type StatementItem } from '../parser.ts'
import { symbolsIn } from '../symbols.ts'
import { xmlStatements } from '../xml-statements.ts'

/** ISO 20022 camt.052, .053 and .054, in any version. */
export const camt = defineParser({
  format: 'camt',
  recognises: (head) =>
    rootName(head) !== null && /<(\w+:)?BkToCstmr(Stmt|AcctRpt|DbtCdtNtfctn)\b/.test(head),

  read: ({ text }) =>
    xmlStatements(text(), {
      statements: ['Stmt', 'Rpt', 'Ntfctn'],
      entry: 'Ntry',
      header: (statement) => ({
        account: accountOf(statement.at('Acct'), statement.at('Acct', 'Svcr')),
        currency: statement.textAt('Acct', 'Ccy') ?? statement.at('Bal', 'Amt')?.attributes.Ccy,
        dialect: statement.name,
      }),
      balances: (statement) => ({
        opening: balanceOf(statement, 'OPBD', 'PRCD'),
        closing: balanceOf(statement, 'CLBD'),
      }),
      readEntry,
    }),
})

function accountOf(account: XmlElement | undefined, bank: XmlElement | undefined): string | null {
  const bankCode = bank?.textAt('FinInstnId', 'Othr', 'Id')
  return account?.textAt('Id', 'IBAN') ?? joinAccount(account?.textAt('Id', 'Othr', 'Id'), bankCode)
}

function balanceOf(statement: XmlElement, ...codes: string[]): string | undefined {
  const balance = codes
    .map((code) => statement.all('Bal').find((each) => each.textAt('Tp', 'CdOrPrtry', 'Cd') === code))
    .find(Boolean)
  const amount = balance?.at('Amt')
  return amount && signed(amount, balance?.textAt('CdtDbtInd'))
}

function signed(amount: XmlElement, direction: string | undefined): string {
  const sign = { CRDT: '', DBIT: '-' }[direction?.toUpperCase() ?? '']
  if (sign === undefined)
    unreadable(amount.line, `Expected CRDT or DBIT for the amount, found ${quoted(direction)}`)
  return sign + amount.text.trim().replace(/^\./, '0.')
}

function readEntry(entry: XmlElement): StatementItem {
  const { line } = entry
  const status = entry.textAt('Sts', 'Cd') ?? entry.textAt('Sts', 'Prtry') ?? entry.textAt('Sts')
  if (!status) unreadable(line, 'The entry has no status')
  if (status.toUpperCase() !== 'BOOK') return { kind: 'pending', line }

  const amount = entry.at('Amt') ?? unreadable(line, 'The entry has no amount')
  const date =
    entry.at('BookgDt')?.children[0] ??
    entry.at('ValDt')?.children[0] ??
    unreadable(line, 'The entry has no date')
  const details = entry.all('NtryDtls', 'TxDtls')
  return {
    kind: 'entry',
    line,
    date: date.text.trim().slice(0, 10),
    currency: amount.attributes.Ccy,
    // A batch that cannot be split has no one payer, and must not be credited to its first.
    ...movementOf(entry, soleDetail(entry, details), signed(amount, entry.textAt('CdtDbtInd'))),
    parts: details.length > 1 ? partsOf(entry, details) : undefined,
  }
}

/** The detail that describes the whole entry. One of several, or the only one listed of a batch, does not. */
function soleDetail(entry: XmlElement, details: XmlElement[]): XmlElement | undefined {
  return details.length === 1 && Number(entry.textAt('NtryDtls', 'Btch', 'NbOfTxs') ?? 1) <= 1
    ? details[0]
    : undefined
}

function partsOf(entry: XmlElement, details: XmlElement[]): Movement[] | undefined {
  const currency = entry.at('Amt')?.attributes.Ccy
  const parts: Movement[] = []
  for (const detail of details) {
    const amount = detail.at('Amt') ?? detail.at('AmtDtls', 'TxAmt', 'Amt')
    if (!amount || amount.attributes.Ccy !== currency) return undefined
    const part = movementOf(
      entry,
      detail,
      signed(amount, detail.textAt('CdtDbtInd') ?? entry.textAt('CdtDbtInd')),
    )
    parts.push({ ...part, bankReference: detail.textAt('Refs', 'AcctSvcrRef') ?? part.bankReference })
  }
  return parts
}

function movementOf(entry: XmlElement, detail: XmlElement | undefined, amount: string): Movement {
  const reversal = /^(true|1)$/i.test(entry.textAt('RvslInd') ?? '')
  // A reversal keeps the parties of the payment that it takes back.
  const side = amount.startsWith('-') === reversal ? 'Dbtr' : 'Cdtr'
  const party = detail?.at('RltdPties', side)
  const account = detail?.at('RltdPties', `${side}Acct`)
  const texts = (...path: string[]): string[] => detail?.all(...path).map(({ text }) => text.trim()) ?? []
  const references = texts('RmtInf', 'Strd', 'CdtrRefInf', 'Ref')
  const remittance = [
    ...texts('RmtInf', 'Ustrd'),
    ...references.filter((reference) => !/^[VKS]S:/i.test(reference)),
    ...texts('RmtInf', 'Strd', 'AddtlRmtInf'),
  ]
  return {
    amount,
    reversal,
    bankReference: entry.textAt('AcctSvcrRef') ?? entry.textAt('NtryRef'),
    counterpartyName: party?.textAt('Nm') ?? party?.textAt('Pty', 'Nm') ?? account?.textAt('Nm'),
    counterpartyAccount: accountOf(account, detail?.at('RltdAgts', `${side}Agt`)),
    ...symbolsIn([...references, ...texts('Refs', 'EndToEndId')].join(' ')),
    message: remittance.join(' ') || (detail?.textAt('AddtlTxInf') ?? entry.textAt('AddtlNtryInf')),
  }
}
