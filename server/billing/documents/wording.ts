import type { Language } from '../../platform/language.ts'
import { decimalOf, minorDigits, type Money } from '../../platform/money.ts'
import type { Party } from '../settings.ts'

const en = {
  titles: {
    ADVANCE: 'Advance invoice (tax document)',
    ACCOUNT: 'Invoice (tax document)',
    CREDIT_NOTE: 'Credit note (tax document)',
  },
  supplier: 'Supplier',
  customer: 'Customer',
  companyId: 'Company id',
  vatId: 'VAT id',
  issued: 'Date of issue',
  taxDate: 'Tax date',
  received: 'Payment received',
  dueDate: 'Due date',
  bankAccount: 'Bank account',
  variableSymbol: 'Variable symbol',
  corrects: 'Corrects invoice',
  reason: 'Reason',
  item: 'Item',
  net: 'Net',
  rate: 'VAT rate',
  vat: 'VAT',
  gross: 'With VAT',
  advanceFor: 'Advance for registry services in the zone',
  lessAdvance: 'Less advance',
  owedAgain: 'Now owed on invoice',
  totals: { ADVANCE: 'Paid', ACCOUNT: 'To pay', CREDIT_NOTE: 'Credited' },
  reverseCharge: 'Reverse charge: the customer accounts for the VAT.',
  export: 'No VAT: the place of supply is outside the European Union.',
  statement: 'Statement of account',
  period: 'Period',
  date: 'Date',
  document: 'Document',
  paid: 'Received',
  change: 'Credit change',
  balance: 'Credit',
  opening: 'Opening credit',
  closing: 'Closing credit',
  zone: 'Zone',
  noCredit: 'No money has moved.',
  withoutVat: 'Credit is without VAT; money received is with VAT.',
  kinds: { PAYMENT: 'Payment', CHARGE: 'Charge', REVERSAL: 'Reversal' },
}

const cs: typeof en = {
  titles: {
    ADVANCE: 'Daňový doklad k přijaté platbě',
    ACCOUNT: 'Faktura – daňový doklad',
    CREDIT_NOTE: 'Opravný daňový doklad',
  },
  supplier: 'Dodavatel',
  customer: 'Odběratel',
  companyId: 'IČO',
  vatId: 'DIČ',
  issued: 'Datum vystavení',
  taxDate: 'Datum zdanitelného plnění',
  received: 'Datum přijetí platby',
  dueDate: 'Datum splatnosti',
  bankAccount: 'Bankovní účet',
  variableSymbol: 'Variabilní symbol',
  corrects: 'Opravuje doklad',
  reason: 'Důvod opravy',
  item: 'Položka',
  net: 'Základ daně',
  rate: 'Sazba',
  vat: 'DPH',
  gross: 'Včetně DPH',
  advanceFor: 'Záloha na služby registru v zóně',
  lessAdvance: 'Odpočet zálohy',
  owedAgain: 'Nově k úhradě na faktuře',
  totals: { ADVANCE: 'Uhrazeno', ACCOUNT: 'K úhradě', CREDIT_NOTE: 'Opraveno' },
  reverseCharge: 'Daň odvede zákazník.',
  export: 'Bez DPH: místo plnění je mimo Evropskou unii.',
  statement: 'Výpis z kreditního účtu',
  period: 'Období',
  date: 'Datum',
  document: 'Doklad',
  paid: 'Přijato',
  change: 'Změna kreditu',
  balance: 'Kredit',
  opening: 'Počáteční kredit',
  closing: 'Konečný kredit',
  zone: 'Zóna',
  noCredit: 'Bez pohybu peněz.',
  withoutVat: 'Kredit je bez DPH, přijaté částky včetně DPH.',
  kinds: { PAYMENT: 'Platba', CHARGE: 'Vyúčtování', REVERSAL: 'Storno' },
}

export interface Wording {
  t: typeof en
  money: (money: Money) => string
  day: (date: Date | string) => string
  percent: (basisPoints: number) => string
  party: (party: Party) => string
}

export function wordingIn(language: Language): Wording {
  const [t, locale] = language === 'cs' ? [cs, 'cs-CZ'] : [en, 'en-GB']
  const days = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC' })
  const formats = new Map<string, Intl.NumberFormat>()
  return {
    t,
    money(money) {
      const { currency } = money
      const digits = {
        minimumFractionDigits: minorDigits(currency),
        maximumFractionDigits: minorDigits(currency),
      }
      const format =
        formats.get(currency) ?? new Intl.NumberFormat(locale, { style: 'currency', currency, ...digits })
      formats.set(currency, format)
      return format.format(decimalOf(money) as Intl.StringNumericLiteral)
    },
    day: (date) => days.format(new Date(date)),
    percent: (basisPoints) =>
      (basisPoints / 10_000).toLocaleString(locale, { style: 'percent', maximumFractionDigits: 2 }),
    party: ({ name, address, companyId, vatId }) =>
      [name, ...address, companyId && `${t.companyId}: ${companyId}`, vatId && `${t.vatId}: ${vatId}`]
        .filter(Boolean)
        .join('\n'),
  }
}
