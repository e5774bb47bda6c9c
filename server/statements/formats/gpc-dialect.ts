import { balancesOf, hundredthsOf, type GpcRecord } from './gpc-records.ts'

export interface GpcDialect {
  /** The sign of each posting code. Those above 2 are reversals. */
  signs: Map<string, bigint>
  /** Puts an account's sixteen digits in their public order. */
  account(digits: string): string
}

// Where each digit of the public number stands in the internal form that some banks write.
const INTERNAL_POSITIONS = [10, 11, 12, 13, 14, 15, 4, 5, 6, 7, 8, 3, 9, 1, 2, 0]
const WEIGHTS = [10, 5, 8, 4, 2, 1, 6, 3, 7, 9, 10, 5, 8, 4, 2, 1]

const unscrambled = (digits: string): string =>
  INTERNAL_POSITIONS.map((position) => digits[position]).join('')

function passesChecksum(digits: string): boolean {
  const weighted = (from: number, to: number): number =>
    WEIGHTS.slice(from, to).reduce((sum, weight, index) => sum + weight * Number(digits[from + index]), 0)
  return weighted(0, 6) % 11 === 0 && weighted(6, 16) % 11 === 0
}

/** Code 4 is a reversed debit at most banks, but a reversed credit at those that use 3 and 4. */
const signsWith = (four: bigint): Map<string, bigint> =>
  new Map(Object.entries({ 1: -1n, 2: 1n, 3: 1n, 4: four, 5: -1n }))

/** Reads the whole file for what its bank does differently: balances tell the codes, checksums the digit order. */
export async function surveyGpc(records: AsyncIterable<GpcRecord>): Promise<GpcDialect> {
  const signs = signsWith(0n)
  const codes = new Set<string>()
  let ownScrambled = false
  let scrambledVotes = 0
  let fourByBalance: bigint | undefined
  let statement: { gap: bigint; fours: bigint } | null = null

  const closeStatement = (): void => {
    if (statement?.fours && (statement.gap === statement.fours || statement.gap === -statement.fours)) {
      fourByBalance ??= statement.gap / statement.fours
    }
  }
  const vote = (digits: string): number =>
    Number(passesChecksum(unscrambled(digits))) - Number(passesChecksum(digits))

  for await (const record of records) {
    if (record.type === '074') {
      ownScrambled = passesChecksum(unscrambled(record.at(4, 19)))
      scrambledVotes += vote(record.at(4, 19))
      closeStatement()
      const balances = balancesOf(record)
      statement = balances && { gap: balances.closing - balances.opening, fours: 0n }
    } else if (record.type === '075') {
      const code = record.at(61, 61)
      codes.add(code)
      scrambledVotes += vote(record.at(20, 35))
      if (statement && code === '4') statement.fours += hundredthsOf(record)
      if (statement) statement.gap -= (signs.get(code) ?? 0n) * hundredthsOf(record)
    }
  }
  closeStatement()
  return {
    signs: signsWith(fourByBalance ?? (codes.has('3') ? -1n : 1n)),
    account: ownScrambled && scrambledVotes > 0 ? unscrambled : (digits) => digits,
  }
}
