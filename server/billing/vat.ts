import { divideRounded } from '../platform/money.ts'

export interface Taxed {
  net: bigint
  vat: bigint
}

/** Takes the VAT out of a sum that was paid. Rates are in hundredths of a percent. */
export function splitGross(gross: bigint, basisPoints: number): Taxed {
  const vat = divideRounded(gross * BigInt(basisPoints), BigInt(10_000 + basisPoints))
  return { net: gross - vat, vat }
}

export const vatOn = (net: bigint, basisPoints: number): bigint =>
  divideRounded(net * BigInt(basisPoints), 10_000n)

const EU = 'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK'.split(' ')

/** Why an invoice to this registrar carries no VAT, or null when it does. */
export function vatExemptionOf(registrar: {
  chargeVat: boolean
  country: string | null
}): 'REVERSE_CHARGE' | 'EXPORT' | null {
  if (registrar.chargeVat) return null
  return registrar.country && !EU.includes(registrar.country) ? 'EXPORT' : 'REVERSE_CHARGE'
}
