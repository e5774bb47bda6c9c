import { z } from 'zod'
import type { Call } from '../../access/viewer.ts'
import { addDays, localDate } from '../../platform/calendar.ts'
import { groupBy } from '../../platform/collections.ts'
import type { Prisma } from '../../platform/database.ts'
import type { Download } from '../../platform/download.ts'
import { parseInput, text } from '../../platform/input.ts'
import { languageInput } from '../../platform/language.ts'
import { Pdf, type PdfColumn } from '../../platform/pdf.ts'
import { refuse } from '../../platform/refusal.ts'
import type { Parties } from '../posting.ts'
import type { Taxed } from '../vat.ts'
import { visibleInvoices } from '../visible-invoices.ts'
import { wordingIn, type Wording } from './wording.ts'

const DAYS_TO_PAY = 14

const WHOLE: PdfColumn[] = [{ share: 1 }]
const HALVES: PdfColumn[] = [{ share: 0.5 }, { share: 0.5 }]
const FACT: PdfColumn[] = [{ share: 0.3 }, { share: 0.7 }]
const ITEMS: PdfColumn[] = [
  { share: 0.3 },
  ...[0.2, 0.11, 0.19, 0.2].map((share) => ({ share, align: 'right' as const })),
]

const CONTENT = {
  parties: true,
  posting: {
    include: {
      credit: { include: { zone: true } },
      payment: true,
      entries: { include: { settles: true }, orderBy: { line: 'asc' } },
    },
  },
} satisfies Prisma.InvoiceInclude

type FullInvoice = Prisma.InvoiceGetPayload<{ include: typeof CONTENT }>

const request = z.object({ number: text(), language: languageInput })

/** Drawn from what was stored on the day of issue, so it says the same whenever it is asked for. */
export async function invoicePdf(call: Call, input: unknown): Promise<Download> {
  const visible = await visibleInvoices(call)
  const { number, language } = parseInput(request, input)
  const invoice =
    (await call.db.invoice.findFirst({ where: { ...visible, number }, include: CONTENT })) ??
    refuse('NOT_FOUND', 'There is no such invoice')
  const wording = wordingIn(language)
  const { t, party } = wording
  const parties = invoice.parties as unknown as Parties

  const pdf = new Pdf(`${t.titles[invoice.type]} ${number}`, language)
  pdf.row(HALVES, [t.supplier, t.customer], 'heading')
  pdf.row(HALVES, [party(parties.supplier), party(parties.customer)])
  pdf.gap()
  for (const [label, value] of factsOf(invoice, parties, wording)) if (value) pdf.row(FACT, [label, value])
  pdf.gap()
  drawItems(pdf, invoice, wording)
  pdf.gap()
  drawReopened(pdf, invoice, wording)
  if (invoice.vatExemption) pdf.row(WHOLE, [invoice.vatExemption === 'EXPORT' ? t.export : t.reverseCharge])
  return { name: `${number}.pdf`, type: 'application/pdf', content: pdf.finish() }
}

function factsOf(
  { type, posting }: FullInvoice,
  { supplier, customer }: Parties,
  { t, day }: Wording,
): [string, string | null | undefined][] {
  const issued = localDate(posting.createdAt)
  const dates: [string, string][] = [
    [t.issued, day(issued)],
    [t.taxDate, day(posting.taxDate)],
  ]
  if (type === 'ADVANCE') return [...dates, [t.received, posting.payment && day(posting.payment.date)]]
  if (type === 'CREDIT_NOTE') {
    const corrected = posting.entries.find(({ settles }) => settles?.type === 'ADVANCE')?.settles
    return [...dates, [t.corrects, corrected?.number], [t.reason, posting.note]]
  }
  return [
    ...dates,
    [t.dueDate, day(addDays(issued, DAYS_TO_PAY))],
    [t.bankAccount, supplier.bankAccount],
    [t.variableSymbol, customer.variableSymbol],
  ]
}

function drawItems(pdf: Pdf, invoice: FullInvoice, { t, money, percent }: Wording): void {
  const { type, posting } = invoice
  const { currency, zone } = posting.credit
  const cells = (label: string, { net, vat }: Taxed, rate: string): string[] => [
    label,
    money({ minor: net, currency }),
    rate,
    money({ minor: vat, currency }),
    money({ minor: net + vat, currency }),
  ]
  const draws = type === 'ACCOUNT' ? posting.entries.filter(({ settles }) => settles) : []
  const left = { net: invoice.net, vat: invoice.vat }
  // Advances keep the rate they were taxed at, so the whole has no single rate when one of them differs.
  const oneRate = draws.every(({ settles }) => settles?.vatBasisPoints === invoice.vatBasisPoints)

  pdf.row(ITEMS, [t.item, t.net, t.rate, t.vat, t.gross], 'heading')
  pdf.row(
    ITEMS,
    cells(
      (type === 'ACCOUNT' && posting.note) || `${t.advanceFor} ${zone.name}`,
      invoice,
      oneRate ? percent(invoice.vatBasisPoints) : '',
    ),
  )
  for (const [advance, lines] of groupBy(draws, ({ settles }) => settles?.number)) {
    const less = (account: string): bigint => -(lines.find((line) => line.account === account)?.amount ?? 0n)
    const drawn = { net: less('CREDIT'), vat: less('VAT') }
    pdf.row(
      ITEMS,
      cells(`${t.lessAdvance} ${advance}`, drawn, percent(lines[0].settles?.vatBasisPoints ?? 0)),
    )
    left.net += drawn.net
    left.vat += drawn.vat
  }
  pdf.row(ITEMS, cells(t.totals[type], left, percent(invoice.vatBasisPoints)), 'total')
}

/** What the cancelled money had paid for is owed again, and the credit note is where the registrar learns it. */
function drawReopened(pdf: Pdf, { type, posting }: FullInvoice, { t, money }: Wording): void {
  if (type !== 'CREDIT_NOTE') return
  const reopened = posting.entries.filter(({ settles }) => settles?.type === 'ACCOUNT')
  for (const [number, lines] of groupBy(reopened, ({ settles }) => settles?.number)) {
    const sum = (some: typeof reopened): string =>
      money({
        minor: some.reduce((total, { amount }) => total + amount, 0n),
        currency: posting.credit.currency,
      })
    pdf.row(WHOLE, [
      `${t.owedAgain} ${number}: ${sum(lines)} (${t.vat} ${sum(lines.filter(({ account }) => account !== 'CREDIT'))})`,
    ])
  }
}
