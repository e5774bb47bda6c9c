import type { Registrar } from '../../platform/database.ts'
import type { OfferedPayment } from '../processor.ts'
import type { Clue } from './clues.ts'

type Numbered = Pick<Registrar, 'id' | 'variableSymbol' | 'companyId' | 'vatId'>

// Shorter numbers turn up by chance.
const SHORTEST_SYMBOL = 4
const SHORTEST_COMPANY_ID = 5

const digitsOf = (text: string | null): string => text?.replace(/\D/g, '').replace(/^0+/, '') ?? ''

/** Clues from a payment's symbols, and from the numbers in its message. */
export function numberClues(payment: OfferedPayment, registrars: readonly Numbered[]): Clue[] {
  const { variableSymbol: given, constantSymbol, specificSymbol, message, date } = payment
  const isNearbyYear = (number: string): boolean => Math.abs(Number(number) - Number(date.slice(0, 4))) <= 1
  const inMessage = (message?.match(/(?<![\d.,])\d+(?![.,]?\d)/g) ?? [])
    .map(digitsOf)
    .filter((number) => !isNearbyYear(number))
  const elsewhere = new Set([constantSymbol, specificSymbol, ...inMessage])

  return registrars.flatMap(({ id: registrarId, variableSymbol: own, companyId, vatId }): Clue[] => {
    const clues: Clue[] = []
    if (own && own === given) return [{ kind: 'symbol', registrarId, detail: own }]
    if (own && own.length >= SHORTEST_SYMBOL) {
      if (elsewhere.has(own)) clues.push({ kind: 'symbolElsewhere', registrarId, detail: own })
      if (given && isOneSlipFrom(given, own)) clues.push({ kind: 'slip', registrarId, detail: own })
    }
    const quotedId = [companyId, vatId].find((id) => {
      const digits = digitsOf(id)
      return (
        digits.length >= SHORTEST_COMPANY_ID && digits !== own && (digits === given || elsewhere.has(digits))
      )
    })
    return quotedId ? [...clues, { kind: 'companyId', registrarId, detail: quotedId }] : clues
  })
}

/** One digit wrong, missing or extra, or two neighbours swapped. */
function isOneSlipFrom(typed: string, meant: string): boolean {
  let at = 0
  while (at < meant.length && typed[at] === meant[at]) at++
  const [a, b] = [typed.slice(at), meant.slice(at)]
  const swapped = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2)
  return a !== b && (a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1) || swapped)
}

/** Our invoice numbers in a message, with or without their hyphens. */
export function invoiceNumbersIn(message: string | null): string[] {
  const found =
    message?.slice(0, 2000).matchAll(/\b([AFC]) ?(\d{4})(?:[-/ ](\d+)[-/ ](\d{6,})|(\d{1,3})(\d{6}))\b/gi) ??
    []
  return [...found].map(
    ([, type = '', year, zone, sequence, ...joined]) =>
      `${type.toUpperCase()}${year}-${zone ?? joined[0]}-${sequence ?? joined[1]}`,
  )
}
