import type { BankAccount, Db } from '../../platform/database.ts'
import { refuse } from '../../platform/refusal.ts'
import { accountKey, mayBeSameAccount, parseAccountNumber } from '../../statements/account-number.ts'

export type FindAccount = (named: string | null) => BankAccount

/** Finds our account by whatever spelling a file uses. `fallback` serves files that name none. */
export async function ownAccounts(db: Db, fallback: string | null | undefined): Promise<FindAccount> {
  const accounts = await db.bankAccount.findMany({ orderBy: { id: 'asc' } })
  const found = new Map<string, BankAccount>()

  function match(named: string): BankAccount {
    const wanted = parseAccountNumber(named)
    const wantedKey = accountKey(named)
    const exact = accounts.filter(({ key }) => key === wantedKey)
    const loose = accounts.filter(({ number }) => mayBeSameAccount(parseAccountNumber(number), wanted))
    const [account, ...others] = exact.length > 0 && wanted.bank ? exact : loose
    if (!account) refuse('UNKNOWN_ACCOUNT', `Unknown bank account ${named}. Add it first`)
    if (others.length > 0) {
      refuse(
        'AMBIGUOUS_ACCOUNT',
        `The account ${named} could be ${loose.map(({ number }) => number).join(' or ')}`,
      )
    }
    found.set(named, account)
    return account
  }

  const chosen = fallback ? match(fallback) : null
  return (named) => {
    if (named) return found.get(named) ?? match(named)
    return chosen ?? refuse('ACCOUNT_REQUIRED', 'The file names no account. Say which it is for (--account)')
  }
}
