import { z } from 'zod'
import { requireHeld } from '../../access/delegation.ts'
import { membershipGrants } from '../../access/roles.ts'
import { authorise, type Call } from '../../access/viewer.ts'
import { Prisma, type Db, type Merge } from '../../platform/database.ts'
import { byId, parseInput } from '../../platform/input.ts'
import { messageOf, refuse } from '../../platform/refusal.ts'
import { inTransaction } from '../../platform/transaction.ts'
import { lockOrganization } from '../organizations.ts'
import { updateRows } from '../records/store.ts'
import { planMoves, setColumns, type Move } from './moves.ts'

const { raw } = Prisma

const PATH = 'registry.merges'

const pair = z
  .object({ sourceId: byId.shape.id, targetId: byId.shape.id })
  .refine(({ sourceId, targetId }) => sourceId !== targetId, {
    path: ['targetId'],
    error: 'It cannot be merged into itself',
  })

export const movesOf = ({ moves }: Merge): Move[] => moves as unknown as Move[]

/** Each side's people gain the other side's records, so the viewer must hold all of both. */
async function lockBoth(
  { db, viewer }: Call,
  { sourceId, targetId }: z.output<typeof pair>,
): Promise<Move[]> {
  for (const id of [sourceId, targetId].sort((a, b) => a - b)) {
    requireHeld(viewer, membershipGrants(id, true, []))
    await lockOrganization(db, id, id === sourceId ? 'sourceId' : 'targetId')
  }
  return planMoves(db, sourceId, targetId)
}

export function previewMerge(outer: Call, input: unknown): Promise<Move[]> {
  authorise(outer.viewer, 'run', PATH)
  return inTransaction(outer, (call) => lockBoth(call, parseInput(pair, input)))
}

/** Moves everything of the source to the target, and deletes the source. */
export async function mergeOrganizations(outer: Call, input: unknown): Promise<Merge> {
  const userId = authorise(outer.viewer, 'run', PATH)
  const ids = parseInput(pair, input)
  return inTransaction(outer, async (call) => {
    const { db } = call
    const moves = await lockBoth(call, ids)
    for (const move of moves) {
      if (move.after) await setColumns(db, move, move.before, move.after)
      else await db.$executeRaw`DELETE FROM ${raw(move.table)} WHERE id = ${move.id}`
    }
    await updateRows(db, 'organization', [{ id: ids.sourceId, deletedAt: new Date() }])
    return db.merge.create({ data: { ...ids, userId, moves: moves as unknown as Prisma.InputJsonValue } })
  })
}

/** Moves back what is still as the merge left it, and returns the rest. */
export async function undoMerge(
  outer: Call,
  input: unknown,
): Promise<{ merge: Merge; changedSince: Move[] }> {
  authorise(outer.viewer, 'run', PATH)
  const { id } = parseInput(byId, input)
  return inTransaction(outer, async ({ db, viewer }) => {
    const [merge] = await db.merge.updateManyAndReturn({
      where: { id, undoneAt: null },
      data: { undoneAt: new Date() },
      include: { target: true },
    })
    if (!merge) refuse('NOT_FOUND', 'There is no such merge, or it has been undone', 'id')
    if (merge.target.deletedAt)
      refuse('DELETED', `${merge.target.name} has been merged or deleted since. Undo that first`, 'id')
    for (const each of [merge.sourceId, merge.targetId]) requireHeld(viewer, membershipGrants(each, true, []))
    await lockOrganization(db, merge.targetId)
    await updateRows(db, 'organization', [{ id: merge.sourceId, deletedAt: null }])

    const changedSince: Move[] = []
    for (const move of movesOf(merge).toReversed()) {
      if ((await isRevoked(db, merge.targetId, move)) || !(await moveBack(db, move)))
        changedSince.unshift(move)
    }
    return { merge, changedSince }
  })
}

/** A membership or grant that gave way to its like in the target must not come back once that has been taken away. */
async function isRevoked(db: Db, targetId: number, { table, before, after }: Move): Promise<boolean> {
  if (after) return false
  const userId = Number(before.user_id)
  if (table === 'memberships')
    return (await db.membership.count({ where: { organizationId: targetId, userId } })) === 0
  if (table !== 'grants') return false
  const path = String(before.path).replace(/^org\.\d+/, `org.${targetId}`)
  return (await db.grant.count({ where: { userId, path } })) === 0
}

async function moveBack(outer: Db, move: Move): Promise<boolean> {
  const { table, before, after } = move
  const restore = async (db: Db): Promise<boolean> =>
    after
      ? setColumns(db, move, after, before)
      : (await db.$executeRaw`INSERT INTO ${raw(table)} SELECT * FROM jsonb_populate_record(NULL::${raw(table)}, ${JSON.stringify(before)}::jsonb)`) >
        0
  return outer.$transaction(restore).catch((error: unknown) => {
    // A row made since has taken its place.
    if (messageOf(error).includes('23505')) return false
    throw error
  })
}
