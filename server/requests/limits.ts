import { networkOf } from '../platform/addresses.ts'
import { countTry } from '../platform/counters.ts'
import type { Db, PublicRequest } from '../platform/database.ts'
import { refuse } from '../platform/refusal.ts'

// These are spent in the request's transaction, so a refused request uses up nothing.

const DAY = 24 * 60

type Asked = Pick<PublicRequest, 'type' | 'confirmationMethod' | 'objectType' | 'objectId'>

/** One address gets less than an object does, so that one stranger cannot shut its holder out. */
export async function countRequest(db: Db, request: Asked, address: string | null): Promise<void> {
  const isAutomatic = request.confirmationMethod === 'EMAIL_IN_REGISTRY'
  const object = `request ${request.objectType} ${request.objectId}`
  if (address !== null) {
    const from = `request from ${networkOf(address)}`
    if (!(await countTry(db, { of: from, most: 20, minutes: 60 })))
      refuse('TOO_MANY_REQUESTS', 'Too many requests came from your network. Try again in an hour')
    if (!isAutomatic && !(await countTry(db, { of: `${object} ${from}`, most: 5, minutes: DAY })))
      refuseForToday()
  }
  const allowance = isAutomatic ? { of: `${object} ${request.type}`, most: 5 } : { of: object, most: 20 }
  if (!(await countTry(db, { ...allowance, minutes: DAY }))) refuseForToday()
}

/** Those of the mailboxes that have not had their fill today, across all objects. */
export async function withRoom(db: Db, mailboxes: readonly string[]): Promise<string[]> {
  const open: string[] = []
  // Sorted, since counting locks a row.
  for (const mailbox of mailboxes.toSorted((a, b) => a.toLowerCase().localeCompare(b.toLowerCase())))
    if (await countTry(db, { of: `mail to ${mailbox.toLowerCase()}`, most: 20, minutes: DAY }))
      open.push(mailbox)
  return open.length > 0 ? open : refuseForToday()
}

const refuseForToday = (): never =>
  refuse('TOO_MANY_REQUESTS', 'There have been too many requests for it today. Try again tomorrow', 'handle')
