export interface Money {
  /** Whole minor units, such as cents. */
  minor: bigint
  currency: string
}

// From ISO 4217, not from Intl: stored amounts must not change their meaning with the runtime's locale data.
const UNUSUAL_DIGITS = new Map(
  Object.entries({
    0: 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF',
    3: 'BHD IQD JOD KWD LYD OMR TND',
    4: 'CLF UYW',
  }).flatMap(([digits, codes]) => codes.split(' ').map((code) => [code, Number(digits)] as const)),
)

export const minorDigits = (currency: string | null): number => UNUSUAL_DIGITS.get(currency ?? '') ?? 2

// Thirteen whole digits leave a bigint column room for sums.
const DECIMAL = /^([+-]?)0*(\d{1,13})(?:\.(\d*))?$/

/** `'-12.5'` with 2 digits is `-1250n`. Null for what is no decimal, is too large, or would need rounding. */
export function parseDecimal(text: string, digits: number): bigint | null {
  const match = DECIMAL.exec(text)
  if (!match) return null
  const [, sign = '', whole = '', fraction = ''] = match
  if (fraction.length > digits && /[1-9]/.test(fraction.slice(digits))) return null
  return BigInt(sign + whole + fraction.slice(0, digits).padEnd(digits, '0'))
}

export function formatDecimal(units: bigint, digits: number): string {
  const figures = String(units < 0n ? -units : units).padStart(digits + 1, '0')
  const point = figures.length - digits
  return `${units < 0n ? '-' : ''}${figures.slice(0, point)}${digits ? '.' : ''}${figures.slice(point)}`
}

export const decimalOf = ({ minor, currency }: Money): string => formatDecimal(minor, minorDigits(currency))

export const describeMoney = (money: Money): string => `${decimalOf(money)} ${money.currency}`

/** Division rounded half up, for a dividend that is not negative. */
export const divideRounded = (dividend: bigint, divisor: bigint): bigint =>
  (2n * dividend + divisor) / (2n * divisor)
