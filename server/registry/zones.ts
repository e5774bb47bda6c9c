import { z } from 'zod'
import { authorise, type Call } from '../access/viewer.ts'
import type { Db, Zone } from '../platform/database.ts'
import { parseInput } from '../platform/input.ts'
import type { Loadable } from '../platform/loadable.ts'
import { refuse } from '../platform/refusal.ts'
import { inTransaction, liftTimeLimit } from '../platform/transaction.ts'
import { refuseInUse, refuseTaken } from '../platform/constraints.ts'
import { ROOT, zoneName } from './names.ts'

const days = z.int('Expected a number of days').min(0).max(3650)

const newZone = z.strictObject({
  name: zoneName,
  labels: z.int('Expected a number').min(1).max(126).optional(),
  outzoneDays: days.optional(),
  deleteDays: days.optional(),
})
const zoneChange = newZone.extend({ newName: zoneName.optional() })

export async function createZone(call: Call, input: unknown): Promise<Zone> {
  authorise(call.viewer, 'create', 'registry.zones')
  const { name, ...rules } = parseInput(newZone, input)
  return inTransaction(call, async ({ db }) => {
    const zone = await db.zone.create({ data: { name } })
    return applyChange(db, zone, { name, ...rules })
  }).catch(refuseTaken('name', `There is already a zone ${name}`))
}

/** Changes the fields given, and keeps the rest. */
export async function updateZone(call: Call, input: unknown): Promise<Zone> {
  authorise(call.viewer, 'update', 'registry.zones')
  const { name, newName = name, ...rules } = parseInput(zoneChange, input)
  return inTransaction(call, async ({ db }) => {
    const zone = await requireZone(db, name, 'name')
    if (newName !== name && (await db.domain.findFirst({ where: { zoneId: zone.id }, select: { id: true } })))
      refuse('IN_USE', 'A zone that has domains cannot be renamed', 'newName')
    return applyChange(db, zone, { ...rules, name: newName })
  }).catch(refuseTaken('newName', `There is already a zone ${newName}`))
}

export async function deleteZone(call: Call, input: unknown): Promise<void> {
  authorise(call.viewer, 'delete', 'registry.zones')
  const { name } = parseInput(z.object({ name: zoneName }), input)
  await inTransaction(call, async ({ db }) =>
    db.zone.delete({ where: await requireZone(db, name, 'name') }),
  ).catch(refuseInUse('The zone has domains, registrars, bank accounts or invoices'))
}

async function applyChange(db: Db, zone: Zone, data: z.output<typeof newZone>): Promise<Zone> {
  const { name, labels = zone.labels, outzoneDays = zone.outzoneDays, deleteDays = zone.deleteDays } = data
  if (outzoneDays > deleteDays)
    refuse('INVALID', 'A domain cannot be deleted before it leaves the zone', 'deleteDays')
  if (name === ROOT && labels > 1) refuse('INVALID', 'The root holds names of one label only', 'labels')
  await liftTimeLimit(db)
  // A name belongs to the longest zone that matches, which may now be this one.
  await db.$executeRaw`
    UPDATE domains SET zone_id = ${zone.id}
    WHERE zone_id IN (SELECT id FROM zones WHERE ${name} LIKE '%.' || name) AND name LIKE ${`%.${name}`}`
  return db.zone.update({ where: { id: zone.id }, data })
}

export async function requireZone(db: Db, name: string, field: string): Promise<Zone> {
  return (
    (await db.zone.findUnique({ where: { name } })) ?? refuse('NOT_FOUND', `There is no zone ${name}`, field)
  )
}

export const zoneLines: Loadable<Call> = {
  kind: 'zone',
  find: ({ db }, line) => db.zone.findUnique({ where: { name: parseInput(newZone, line).name } }),
  create: createZone,
  update: updateZone,
  dump: ({ db }) => db.zone.findMany({ omit: { id: true }, orderBy: { id: 'asc' } }),
}
