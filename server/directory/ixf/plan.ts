import { createHash } from 'node:crypto'
import { Prisma, type Db } from '../../platform/database.ts'
import { selectRows } from '../../platform/rows.ts'
import { LIVE } from '../records/read.ts'
import { insertRows, updateRows } from '../records/store.ts'
import { checkFeed, type FeedRow } from './feed.ts'
import { feasible, portOf, stepsBetween, type Step, type StoredPort } from './steps.ts'

/** Why a step is applied, or only proposed. */
export type Reason = 'UPDATES_ALLOWED' | 'UPDATES_NOT_ALLOWED' | 'ADDRESS_TAKEN'

export interface PlannedStep extends Step {
  reason: Reason
}

export interface Plan {
  rows: number
  problems: string[]
  steps: PlannedStep[]
  needsConfirmation: boolean
}

export const isApplied = ({ reason }: PlannedStep): boolean => reason === 'UPDATES_ALLOWED'

export const fingerprintOf = ({ action, networkId, connectionId, after }: Step): string =>
  createHash('sha256')
    .update(JSON.stringify([action, networkId, connectionId, after]))
    .digest('base64url')

export async function storedPorts(db: Db, exchangeId: number): Promise<StoredPort[]> {
  const connections = await db.connection.findMany({ where: { ...LIVE, exchangeId }, orderBy: { id: 'asc' } })
  return connections.map((each) => ({ ...portOf(each), id: each.id, networkId: each.networkId }))
}

export const prefixesOf = async (db: Db, exchangeId: number): Promise<string[]> =>
  (await db.prefix.findMany({ where: { ...LIVE, exchangeId } })).map(({ prefix }) => prefix)

/** What importing the feed would do now. The preview and the import both go by this. */
export async function planImport(db: Db, exchangeId: number, feed: readonly FeedRow[]): Promise<Plan> {
  const stored = await storedPorts(db, exchangeId)
  const networks = await selectRows<{ id: number; asn: number; allows: boolean }>(
    db,
    Prisma.sql`
      SELECT id, asn, allow_ixp_update AS allows FROM networks
      WHERE deleted_at IS NULL AND (asn = ANY (${feed.flatMap(({ asn }) => asn ?? [])}::bigint[]) OR id = ANY (${stored.map(({ networkId }) => networkId)}::int[]))`,
  )
  const { rows, problems } = checkFeed(
    feed,
    await prefixesOf(db, exchangeId),
    new Map(networks.map(({ asn, id }) => [asn, id])),
  )
  const allowing = new Set(networks.filter(({ allows }) => allows).map(({ id }) => id))
  const all = stepsBetween(stored, rows)
  const applied = new Set(
    feasible(
      stored,
      all.filter(({ networkId }) => allowing.has(networkId)),
    ),
  )
  const steps = all.map((step): PlannedStep => ({
    ...step,
    reason: applied.has(step)
      ? 'UPDATES_ALLOWED'
      : allowing.has(step.networkId)
        ? 'ADDRESS_TAKEN'
        : 'UPDATES_NOT_ALLOWED',
  }))

  // A removal that has been proposed before was confirmed then, and must not hold up every later run.
  const proposed = new Set(
    (await db.ixfProposal.findMany({ where: { exchangeId, action: 'REMOVE' } })).map(
      ({ fingerprint }) => fingerprint,
    ),
  )
  const removals = steps.filter(
    (step) => step.action === 'REMOVE' && (isApplied(step) || !proposed.has(fingerprintOf(step))),
  )
  return { rows: rows.length, problems, steps, needsConfirmation: removals.length > stored.length / 2 }
}

/** Returns the steps with the ids of their connections. An addition that names one restores it. */
export async function applySteps<Given extends Step>(
  db: Db,
  exchangeId: number,
  steps: readonly Given[],
): Promise<Given[]> {
  const deletedAt = new Date()
  const known = steps.filter(({ connectionId }) => connectionId !== null)
  const fresh = steps.filter(({ connectionId }) => connectionId === null)
  await updateRows(
    db,
    'connection',
    known.map(({ connectionId: id, after }) =>
      after ? { id, ...after, deletedAt: null } : { id, deletedAt },
    ),
  )
  const ids = await insertRows(
    db,
    'connection',
    fresh.map(({ networkId, after }) => ({ ...after, networkId, exchangeId })),
  )
  return [...known, ...fresh.map((step, index) => ({ ...step, connectionId: ids[index] ?? null }))]
}
