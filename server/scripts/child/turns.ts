import { setImmediate } from 'node:timers/promises'
import type { Db } from '../../platform/database.ts'
import { requireTransaction } from './commit-guard.ts'

type Method = (...parts: unknown[]) => unknown

const RAW_SQL = /^\$(query|execute)Raw/

/**
 * A script's calls of `db` and `graphql`, one at a time. They share a connection on which a mutation is a savepoint,
 * so one that was refused would take back whatever else had been written meanwhile.
 */
export class Turns {
  #last: Promise<unknown> = Promise.resolve()
  #unfinished = 0
  #isClosed = false
  #check: Promise<void> = Promise.resolve()

  take<Result>(work: () => Result | PromiseLike<Result>): Promise<Result> {
    this.#unfinished++
    return new Promise((resolve, reject) => {
      // Once closed, a call never settles: a rejection would end the process, and hide why the run failed.
      this.#last = this.#last.then(async () => {
        if (this.#isClosed) return
        await this.#check.then(work).then(resolve, reject)
        this.#unfinished--
      })
    })
  }

  /** Within a turn. When the check fails, so does every later call, even if the script catches the error. */
  insistOn(check: Promise<void>): Promise<void> {
    return (this.#check = check)
  }

  /** Lets the call under way end, and starts no other. True if the script had left none unfinished. */
  async close(): Promise<boolean> {
    await setImmediate()
    const isIdle = this.#unfinished === 0
    this.#isClosed = true
    await this.#last
    return isIdle
  }
}

/** The client as a script gets it: each query takes its turn, and none can leave the transaction. */
export function scriptDb(db: Db, turns: Turns): Db {
  // Prisma would give a list of queries a new transaction, and commit it even in a dry run.
  const $transaction = (work: ((db: Db) => unknown) | PromiseLike<unknown>[]): Promise<unknown> =>
    db.$transaction(async (inner) => {
      if (typeof work === 'function') return work(scriptDb(inner, turns))
      const results = []
      for (const query of work) results.push(await query)
      return results
    })

  const member = (owner: object, key: string | symbol): unknown => {
    const value: unknown = Reflect.get(owner, key)
    if (typeof value !== 'function') return value
    return (...parts: unknown[]) => {
      const result = (value as Method).apply(owner, parts)
      return isQuery(result) ? inTurn(result, RAW_SQL.test(String(key))) : result
    }
  }

  /** As lazy as Prisma's own, and with its methods for relations. */
  function inTurn(query: PromiseLike<unknown>, isRaw: boolean): object {
    let started: Promise<unknown> | undefined
    const run = (): PromiseLike<unknown> =>
      isRaw ? Promise.resolve(query).finally(() => turns.insistOn(requireTransaction(db))) : query
    return view((key) =>
      key === 'then' || key === 'catch' || key === 'finally'
        ? (...parts: unknown[]) => ((started ??= turns.take(run))[key] as Method).apply(started, parts)
        : member(query, key),
    )
  }

  return view((key) => {
    if (key === '$transaction') return $transaction
    const value = member(db, key)
    return typeof value === 'object' && value ? view((method) => member(value, method)) : value
  }) as Db
}

const view = (read: (key: string | symbol) => unknown): object =>
  new Proxy({}, { get: (_target, key) => read(key) })

const isQuery = (value: unknown): value is PromiseLike<unknown> =>
  typeof value === 'object' && value !== null && typeof Reflect.get(value, 'then') === 'function'
