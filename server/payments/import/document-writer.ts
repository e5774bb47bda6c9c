import type { Db } from '../../platform/database.ts'
import { paymentsOf } from '../../statements/entry.ts'
import { findStored } from './find-stored.ts'
import { insertPayments } from './insert-payments.ts'
import type { KeyedBooking } from './keyed-booking.ts'
import { daysWithPayments, type AccountDay } from './possible-duplicates.ts'
import { supersedeLump } from './supersede.ts'

const BATCH_SIZE = 2000

const dayKey = (accountId: number, date: string): string => accountId + date

/** Stores a document's new bookings a batch at a time, while the next batch is being parsed. */
export class DocumentWriter {
  imported = 0
  duplicates = 0
  /** Batches whose lump was already dealt with when their parts came. */
  lateParts = 0
  /** The days that this document shares with earlier ones. */
  readonly sharedDays = new Map<string, AccountDay>()
  readonly #askedDays = new Set<string>()
  #batch: KeyedBooking[] = []
  #writing: Promise<void> = Promise.resolve()

  constructor(
    readonly db: Db,
    readonly documentId: number,
  ) {}

  /** True when the batch is full, and `flush` is due. */
  add(booking: KeyedBooking): boolean {
    return this.#batch.push(booking) >= BATCH_SIZE
  }

  /** Waits for the write before this one, and starts this one. */
  async flush(): Promise<void> {
    await this.#writing
    this.#writing = this.#write(this.#batch.splice(0))
    // Its failure is thrown by whoever waits next.
    this.#writing.catch(() => {})
  }

  /** Waits for the write under way. Nothing else may use the transaction before then. */
  settled(): Promise<void> {
    return this.#writing
  }

  async #write(bookings: KeyedBooking[]): Promise<void> {
    await this.#learnDays(bookings)
    // A duplicate has the same day, so on days that are new to the database there is nothing to look up.
    const suspects = bookings.filter(({ account, whole }) =>
      this.sharedDays.has(dayKey(account.id, whole.date)),
    )
    const stored = await findStored(this.db, suspects)
    for (const [booking, { id, split }] of stored) {
      const refines = booking.parts.length > 0 && !split
      if (refines && (await supersedeLump(this.db, BigInt(id)))) stored.delete(booking)
      else {
        this.duplicates += paymentsOf(booking).length
        if (refines) this.lateParts++
      }
    }
    const imported = await insertPayments(
      this.db,
      this.documentId,
      bookings.filter((booking) => !stored.has(booking)),
    )
    this.imported += imported
  }

  async #learnDays(bookings: KeyedBooking[]): Promise<void> {
    const days: AccountDay[] = []
    for (const { account, whole } of bookings) {
      const key = dayKey(account.id, whole.date)
      if (!this.#askedDays.has(key)) days.push({ accountId: account.id, date: whole.date })
      this.#askedDays.add(key)
    }
    if (days.length === 0) return
    for (const day of await daysWithPayments(this.db, days))
      this.sharedDays.set(dayKey(day.accountId, day.date), day)
  }
}
