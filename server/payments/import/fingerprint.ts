import { hash } from 'node:crypto'
import type { Money } from '../../platform/money.ts'
import { accountKey } from '../../statements/account-number.ts'
import type { Entry } from '../../statements/entry.ts'

// A reference this short is a position in its file, which another file of that day gives to another payer.
const LONGEST_ORDINAL = 3

/**
 * 32 hex digits that are the same whenever a bank reports this entry again. They are stored, so a change here
 * would make every old statement look new.
 */
export function fingerprintOf(entry: Entry, accountId: number, { minor, currency }: Money): string {
  const reference = referenceKey(entry.bankReference)
  const identity = reference
    ? [reference, reference.length <= LONGEST_ORDINAL ? entry.variableSymbol : null].join('\n')
    : [
        entry.counterpartyAccount ? accountKey(entry.counterpartyAccount) : squeezed(entry.counterpartyName),
        entry.variableSymbol,
        entry.constantSymbol,
        entry.specificSymbol,
        squeezed(entry.message),
      ].join('\n')
  return hash('sha256', `${accountId}\n${entry.date}\n${minor}\n${currency}\n${identity}`).slice(0, 32)
}

// Accented letters are dropped, not folded, so that a file saved in another code page still gives the same key.
const squeezed = (text: string | null): string => text?.replace(/[^A-Za-z\d]/g, '').toUpperCase() ?? ''

/** One format pads a reference with zeros, and a spreadsheet drops them. */
export const referenceKey = (reference: string | null): string | null =>
  reference?.toUpperCase().replace(/^0+|^(NOTPROVIDED|NONREF|N\/A|-)$/, '') || null
