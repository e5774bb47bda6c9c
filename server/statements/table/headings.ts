import { currencyIn } from '../spelling/amounts.ts'
import type { ColumnRole, Columns } from './profile.ts'
import { HEADINGS, wordKey } from './vocabulary.ts'

type Heading = keyof typeof HEADINGS

export interface Headings {
  columns: Columns
  /** A column called just "account", which may be ours or the other side's. */
  eitherAccount?: number
  /** The currency in the amount's heading, such as `Betrag (EUR)`. */
  currency?: string
  /** A role that two columns claim equally, where taking the wrong one would change the money. */
  contested?: ColumnRole
}

const MONEY_ROLES = ['amount', 'credit', 'debit'] as const
const CURRENCY_CODES = Intl.supportedValuesOf('currency').join('|')
const CURRENCY_SUFFIX = new RegExp(`(?:\\s(?:in|v))?[\\s(_[]+(${CURRENCY_CODES}|Kč|[€$£])[)\\]]?$`, 'i')

const MEANINGS = new Map(
  Object.entries(HEADINGS).flatMap(([role, keys]) =>
    keys.map((key, rank) => [key, { role: role as Heading, rank }] as const),
  ),
)

function meaningOf(cell: string): { role: Heading; rank: number } | undefined {
  if (cell.length > 80) return undefined
  const spellings = [cell, cell.replace(CURRENCY_SUFFIX, ''), cell.replace(/\s*\(.*\)$|\s1$/, '')]
  return spellings.map((spelling) => MEANINGS.get(wordKey(spelling))).find(Boolean)
}

/** Finds the columns by their headings. Of several for one role, the surest wins, and then the first. */
export function readHeadings(cells: readonly string[]): Headings {
  const meanings = cells.map(meaningOf)
  const claimants = (role: Heading): number[] => {
    const best = Math.min(...meanings.map((meaning) => (meaning?.role === role ? meaning.rank : Infinity)))
    return meanings.flatMap((meaning, index) =>
      meaning?.role === role && meaning.rank === best ? [index + 1] : [],
    )
  }
  const found = Object.fromEntries(
    meanings.flatMap((meaning) => (meaning ? [[meaning.role, claimants(meaning.role)[0]]] : [])),
  )
  const { eitherAccount, ...columns }: Partial<Record<Heading, number>> = found

  // A balance often has a currency column too. The amount's is the next one after it.
  const amount = columns.amount ?? columns.credit ?? 0
  const currencies = claimants('currency')
  if (currencies.length > 1)
    columns.currency = currencies.find((column) => column > amount) ?? currencies.at(-1)

  const suffix = CURRENCY_SUFFIX.exec(cells[amount - 1] ?? '')?.[1]
  const contested = MONEY_ROLES.find((role) => claimants(role).length > 1)
  return { columns, eitherAccount, contested, currency: suffix && currencyIn(suffix) }
}
