/** An account number taken apart, so that its spellings can be compared. */
interface AccountNumber {
  number: string
  bank: string | null
}

/** How many characters after an IBAN's check digits name the bank. */
const BANK_CODE_LENGTHS = new Map(
  Object.entries({ AT: 5, CH: 5, CZ: 4, DE: 8, DK: 4, GB: 10, IE: 10, LI: 5, NL: 4, PL: 8, SK: 4 }),
)

const unpadded = (digits: string): string => digits.replace(/^0+(?=.)/, '')

export function parseAccountNumber(text: string): AccountNumber {
  const compact = text.replace(/\s/g, '').toUpperCase()
  const iban = /^([A-Z]{2})\d\d([A-Z\d]{10,30})$/.exec(compact)
  if (iban) {
    const [, country = '', rest = ''] = iban
    const length = BANK_CODE_LENGTHS.get(country)
    if (!length) return { number: compact, bank: null }
    const [bank, number] = [unpadded(rest.slice(0, length)), rest.slice(length)]
    return { number: ['CZ', 'SK'].includes(country) ? fromSixteenDigits(number) : unpadded(number), bank }
  }
  const [left = '', right] = compact.split(/\/(.*)/)
  if (!right) return { number: withoutPadding(left), bank: null }
  // Czech and Slovak numbers end in the bank's code; SWIFT puts the bank first.
  return /^\d{1,4}$/.test(right) && /^[\d-]+$/.test(left)
    ? { number: withoutPadding(left), bank: unpadded(right) }
    : { number: withoutPadding(right), bank: unpadded(left) }
}

/** A six-digit prefix and a ten-digit number, run together. */
export const fromSixteenDigits = (digits: string): string =>
  withoutPadding(`${digits.slice(0, -10)}-${digits.slice(-10)}`)

const withoutPadding = (number: string): string =>
  number.split('-').map(unpadded).join('-').replace(/^0?-/, '')

/** The same for every spelling of one account. */
export function accountKey(text: string): string {
  const { number, bank } = parseAccountNumber(text)
  return bank ? `${number}/${bank}` : number
}

/** Whether two numbers can be one account: a missing bank code, or a BIC in its place, rules nothing out. */
export function mayBeSameAccount(one: AccountNumber, other: AccountNumber): boolean {
  const comparable = [one, other].every(({ bank }) => bank && /^\d+$/.test(bank))
  return one.number === other.number && (!comparable || one.bank === other.bank)
}

/** `number/bank`, for formats that give the two apart. */
export function joinAccount(
  number: string | null | undefined,
  bank: string | null | undefined,
): string | null {
  const [account, code] = [number?.trim(), bank?.trim()]
  if (!account || /^[0-]+$/.test(account)) return null
  const domestic = code && /^\d{1,4}$/.test(code) && /[1-9]/.test(code) && /^[\d-]+$/.test(account)
  return domestic ? `${account}/${code.padStart(4, '0')}` : account
}
