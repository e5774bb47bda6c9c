import { z } from 'zod'
import type { Call } from '../../access/viewer.ts'
import type { Download } from '../../platform/download.ts'
import { parseInput } from '../../platform/input.ts'
import { languageInput } from '../../platform/language.ts'
import { Pdf, type PdfColumn } from '../../platform/pdf.ts'
import { accountStatement } from '../account-statement.ts'
import { partyOf } from '../customers.ts'
import type { BillingSettings } from '../settings.ts'
import { wordingIn } from './wording.ts'

const WHOLE: PdfColumn[] = [{ share: 1 }]
const HALVES: PdfColumn[] = [{ share: 0.5 }, { share: 0.5 }]
const MOVEMENTS: PdfColumn[] = [
  { share: 0.14 },
  { share: 0.28 },
  ...[0.19, 0.19, 0.2].map((share) => ({ share, align: 'right' as const })),
]

export async function accountStatementPdf(
  call: Call & { config: { billing: BillingSettings } },
  input: unknown,
): Promise<Download> {
  const { registrar, from, to, credits } = await accountStatement(call, input)
  const { language } = parseInput(z.object({ language: languageInput }), input)
  const { t, day, money, party } = wordingIn(language)

  const pdf = new Pdf(t.statement, language)
  pdf.row(HALVES, [t.supplier, t.customer], 'heading')
  pdf.row(HALVES, [party(call.config.billing.supplier), party(partyOf(registrar))])
  pdf.gap()
  pdf.row(WHOLE, [
    `${t.period}: ${day(from)} – ${day(to)}. ${credits.length > 0 ? t.withoutVat : t.noCredit}`,
  ])
  for (const { zone, currency, opening, closing, movements } of credits) {
    const amount = (minor: bigint): string => money({ minor, currency })
    pdf.gap()
    pdf.row(WHOLE, [`${t.zone} ${zone}, ${currency}`])
    pdf.row(MOVEMENTS, [t.date, t.document, t.paid, t.change, t.balance], 'heading')
    pdf.row(MOVEMENTS, [day(from), t.opening, '', '', amount(opening)])
    for (const { date, kind, invoiceNumber, received, change, balance } of movements) {
      pdf.row(MOVEMENTS, [
        day(date),
        `${t.kinds[kind]} ${invoiceNumber ?? ''}`,
        received ? amount(received) : '',
        amount(change),
        amount(balance),
      ])
    }
    pdf.row(MOVEMENTS, [day(to), t.closing, '', '', amount(closing)], 'total')
  }
  return { name: `${registrar.handle}-${from}-${to}.pdf`, type: 'application/pdf', content: pdf.finish() }
}
