import { authorise, type Call } from '../../access/viewer.ts'
import { isWithin } from '../../platform/addresses.ts'
import type { IxfChange, IxfImport } from '../../platform/database.ts'
import { byId, parseInput } from '../../platform/input.ts'
import { refuse } from '../../platform/refusal.ts'
import { inTransaction } from '../../platform/transaction.ts'
import { FAMILIES, type Port } from './feed.ts'
import { lockImport } from './import.ts'
import { applySteps, prefixesOf, storedPorts } from './plan.ts'
import { feasible, isSamePort } from './steps.ts'

const OPPOSITE = { ADD: 'REMOVE', CHANGE: 'CHANGE', REMOVE: 'ADD' } as const

/** Undoes an import's changes. Those whose rows have been edited since, or whose old addresses are gone, are left alone. */
export async function rollBackImport(
  call: Call,
  input: unknown,
): Promise<{ import: IxfImport; leftAlone: IxfChange[] }> {
  authorise(call.viewer, 'run', 'registry.ixf')
  const { id } = parseInput(byId, input)
  return inTransaction(call, async ({ db }) => {
    const { exchange } = await lockImport(db, id)
    const [record] = await db.ixfImport.updateManyAndReturn({
      where: { id, state: 'APPLIED' },
      data: { state: 'ROLLED_BACK' },
    })
    if (!record) refuse('NOT_APPLIED', 'The import was not applied, or has been rolled back already', 'id')
    const changes = await db.ixfChange.findMany({
      where: { importId: id },
      include: { connection: true, network: true },
      orderBy: { id: 'asc' },
    })
    const prefixes = await prefixesOf(db, exchange.id)
    const fits = (port: Port | null): boolean =>
      FAMILIES.every((family) => !port?.[family] || isWithin(port[family], prefixes))

    const opposites = changes.flatMap(
      ({ id, action, networkId, connectionId, connection, network, ...change }) => {
        const [before, after] = [change.before as Port | null, change.after as Port | null]
        const isAsLeft =
          isSamePort(connection, after ?? before ?? connection) && Boolean(connection.deletedAt) === !after
        return isAsLeft && !network.deletedAt && fits(before)
          ? { id, action: OPPOSITE[action], networkId, connectionId, before: after, after: before }
          : []
      },
    )
    const undone = new Set(
      (await applySteps(db, exchange.id, feasible(await storedPorts(db, exchange.id), opposites))).map(
        (step) => step.id,
      ),
    )
    await db.$executeRaw`UPDATE ixf_changes SET rolled_back = true WHERE id = ANY (${[...undone]}::int[])`
    return { import: record, leftAlone: changes.filter((change) => !undone.has(change.id)) }
  })
}
