import { z } from 'zod'
import { authorise, type Call } from '../../access/viewer.ts'
import { asRefusal } from '../../platform/as-refusal.ts'
import { present } from '../../platform/collections.ts'
import { Prisma, type Db, type Exchange, type IxfImport } from '../../platform/database.ts'
import { byId, parseInput } from '../../platform/input.ts'
import { refuse } from '../../platform/refusal.ts'
import type { SourceFile } from '../../platform/source-file.ts'
import { inTransaction } from '../../platform/transaction.ts'
import { authoriseOnSome, pathOf } from '../records/access.ts'
import { LIVE } from '../records/read.ts'
import type { FeedRow } from './feed.ts'
import { mailNewProposals } from './mail.ts'
import { applySteps, fingerprintOf, isApplied, planImport, type PlannedStep } from './plan.ts'
import { countFeedRequest, type IxfCall, readFeed, requireExchange } from './source.ts'

const MOST_PROBLEMS = 1000

export const feedInput = z.object({
  exchangeId: byId.shape.id.nullish(),
  file: z.custom<SourceFile>().nullish(),
})

/** Imports for one exchange, or for all that have a URL. Each stands or falls alone. */
export async function importIxf(call: IxfCall, input: unknown): Promise<IxfImport[]> {
  const { db, viewer } = call
  authoriseOnSome(viewer, 'run', 'exchange')
  const { exchangeId, file } = parseInput(feedInput, input)
  if (exchangeId == null && file) refuse('INVALID', 'A file is for one exchange', 'exchangeId')
  const exchanges =
    exchangeId == null
      ? await db.exchange.findMany({ where: { ...LIVE, ixfUrl: { not: null } }, orderBy: { id: 'asc' } })
      : [await requireExchange(db, exchangeId)]
  const userId = authorise(
    viewer,
    'run',
    exchangeId == null ? 'org' : pathOf('exchange', present(exchanges[0])),
  )

  await countFeedRequest(call)

  const imports: IxfImport[] = []
  for (const exchange of exchanges) {
    const about = { exchangeId: exchange.id, userId }
    const run = async (): Promise<IxfImport> => {
      const feed = await readFeed(call, exchange, file)
      return inTransaction(asImport(call), ({ db }) => importFeed(db, about, feed, false))
    }
    imports.push(
      await run().catch((error: unknown) => {
        const refusal = asRefusal(error)
        if (!refusal) throw error
        return db.ixfImport.create({
          data: { ...about, state: 'FAILED', error: refusal.problems[0]?.message },
        })
      }),
    )
  }
  await mailNewProposals(call)
  return imports
}

/** A script's changes are found by its own `via`. */
const asImport = ({ db, viewer }: Call): Call => ({
  db,
  viewer: viewer.inScript ? viewer : { ...viewer, via: 'ixf' },
})

/** Carries out an import that waits, against the directory as it is now. */
export async function confirmImport(call: IxfCall, input: unknown): Promise<IxfImport> {
  authoriseOnSome(call.viewer, 'run', 'exchange')
  const { id } = parseInput(byId, input)
  const confirmed = await inTransaction(asImport(call), async ({ db, viewer }) => {
    const { exchange } = await lockImport(db, id)
    const userId = authorise(viewer, 'run', pathOf('exchange', exchange))
    const waiting = await db.ixfImport.findUniqueOrThrow({ where: { id } })
    if (waiting.state !== 'WAITING') refuse('NOT_WAITING', 'The import does not wait for confirmation', 'id')
    return importFeed(db, { exchangeId: exchange.id, userId }, waiting.feed as FeedRow[], true)
  })
  await mailNewProposals(call)
  return confirmed
}

/** Every write to a connection holds its exchange for share, so none can happen under this. */
async function lockExchange(db: Db, id: number): Promise<Exchange> {
  await db.$executeRaw`SELECT FROM exchanges WHERE id = ${id} FOR NO KEY UPDATE`
  return requireExchange(db, id)
}

export async function lockImport(db: Db, id: number): Promise<{ exchange: Exchange }> {
  const found = await db.ixfImport.findUnique({ where: { id }, select: { exchangeId: true } })
  return {
    exchange: await lockExchange(
      db,
      found?.exchangeId ?? refuse('NOT_FOUND', 'There is no such import', 'id'),
    ),
  }
}

async function importFeed(
  db: Db,
  about: { exchangeId: number; userId: number },
  feed: FeedRow[],
  isConfirmed: boolean,
): Promise<IxfImport> {
  const { exchangeId } = about
  await lockExchange(db, exchangeId)
  const { rows, problems, steps, needsConfirmation } = await planImport(db, exchangeId, feed)
  await db.ixfImport.updateMany({
    where: { exchangeId, state: 'WAITING' },
    data: { state: 'SUPERSEDED', feed: Prisma.DbNull },
  })
  const [applied, proposed] = [steps.filter(isApplied), steps.filter((step) => !isApplied(step))]
  const data = {
    ...about,
    rows,
    problems: problems.slice(0, MOST_PROBLEMS),
    applied: applied.length,
    proposed: proposed.length,
  }
  if (needsConfirmation && !isConfirmed)
    return db.ixfImport.create({ data: { ...data, state: 'WAITING', feed } })

  const record = await db.ixfImport.create({ data: { ...data, state: 'APPLIED' } })
  await db.ixfChange.createMany({
    data: (await applySteps(db, exchangeId, applied)).map(
      ({ action, networkId, connectionId, before, after }) => ({
        importId: record.id,
        action,
        networkId,
        connectionId: present(connectionId),
        before: before ?? undefined,
        after: after ?? undefined,
      }),
    ),
  })
  await replaceProposals(db, exchangeId, proposed)
  return record
}

/** One that the feed repeats stays as it is, dismissed or not. */
async function replaceProposals(db: Db, exchangeId: number, steps: readonly PlannedStep[]): Promise<void> {
  const data = steps.map((step) => {
    const { action, networkId, connectionId, after, reason } = step
    return {
      exchangeId,
      action,
      networkId,
      connectionId,
      reason,
      after: after ?? undefined,
      fingerprint: fingerprintOf(step),
    }
  })
  await db.$executeRaw`DELETE FROM ixf_proposals WHERE exchange_id = ${exchangeId} AND fingerprint <> ALL (${data.map(({ fingerprint }) => fingerprint)}::text[])`
  await db.ixfProposal.createMany({ data, skipDuplicates: true })
}
