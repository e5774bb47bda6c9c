import type { Db, Registrar } from '../../platform/database.ts'
import { compilePattern } from '../../platform/pattern.ts'
import type { OfferedPayment } from '../processor.ts'

export type Payer = Pick<Registrar, 'id' | 'handle' | 'variableSymbol' | 'messagePattern'>

type Clues = Pick<OfferedPayment, 'variableSymbol' | 'message'>

export const PAYER = { id: true, handle: true, variableSymbol: true, messagePattern: true } as const

export const loadRegistrarMatcher = async (db: Db): Promise<(payment: Clues) => Payer[]> =>
  registrarMatcher(await db.registrar.findMany({ select: PAYER, orderBy: { handle: 'asc' } }))

/** Returns a function that lists the registrars a payment could be from. */
export function registrarMatcher(registrars: readonly Payer[]): (payment: Clues) => Payer[] {
  const bySymbol = new Map(registrars.map((registrar) => [registrar.variableSymbol ?? undefined, registrar]))
  bySymbol.delete(undefined)
  const patterns = registrars.flatMap((registrar) =>
    registrar.messagePattern ? [{ registrar, matches: compilePattern(registrar.messagePattern) }] : [],
  )

  return ({ variableSymbol, message }) => {
    const owner = bySymbol.get(variableSymbol ?? undefined)
    if (owner) return [owner]
    if (!message) return []
    const quoted = variableSymbol
      ? []
      : symbolsQuotedIn(message).flatMap((symbol) => bySymbol.get(symbol) ?? [])
    const matching = patterns.filter(({ matches }) => matches(message)).map(({ registrar }) => registrar)
    return [...new Set([...quoted, ...matching])]
  }
}

// A reference may be printed in groups of four, so it is looked for first and its groups are not words.
const REFERENCE_OR_NUMBER =
  /(?<![\p{L}\d])(?:RF(\d\d)((?: \d{4}){1,5}(?: \d{1,3})?| ?\d{1,21})|(\d+))(?![\p{L}\d])/giu

function symbolsQuotedIn(message: string): string[] {
  return [...message.matchAll(REFERENCE_OR_NUMBER)].flatMap(([, checkDigits, groups = '', number]) => {
    const symbol = number ?? referenceBody(checkDigits ?? '', groups.trim().split(' '))
    return symbol ? [symbol.replace(/^0+/, '')] : []
  })
}

/** The longest run of groups that the ISO 11649 check digits confirm; another number may follow a reference. */
function referenceBody(checkDigits: string, groups: string[]): string | undefined {
  const RF = '2715'
  return groups
    .map((_, dropped) => groups.slice(0, groups.length - dropped).join(''))
    .find((body) => body.length <= 21 && BigInt(body + RF + checkDigits) % 97n === 1n)
}
