import { toASCII } from 'tr46'
import { z } from 'zod'
import { authorise, type Call } from '../access/viewer.ts'
import type { Db, Zone } from '../platform/database.ts'
import { parseInput, text } from '../platform/input.ts'
import type { Loadable } from '../platform/loadable.ts'
import { refuse } from '../platform/refusal.ts'
import { inTransaction } from '../platform/transaction.ts'
import { refuseTaken } from '../platform/unique.ts'

const STRICT_DNS = {
  checkHyphens: true,
  checkBidi: true,
  checkJoiners: true,
  useSTD3ASCIIRules: true,
  verifyDNSLength: true,
}

/** Lower-case ASCII with no dot at either end, however it was typed. */
export const zoneName = text()
  .transform((name) => toASCII(name.replace(/^\.|\.$/g, ''), STRICT_DNS))
  .pipe(z.string('Expected a domain name such as example or co.example'))

const newZone = z.strictObject({ name: zoneName })
const zoneChange = z.strictObject({ name: zoneName, newName: zoneName.optional() })

export async function createZone(call: Call, input: unknown): Promise<Zone> {
  authorise(call.viewer, 'create', 'registry.zones')
  const data = parseInput(newZone, input)
  return inTransaction(call, ({ db }) => db.zone.create({ data })).catch(
    refuseTaken('name', `There is already a zone ${data.name}`),
  )
}

export async function updateZone(call: Call, input: unknown): Promise<Zone> {
  authorise(call.viewer, 'update', 'registry.zones')
  const { name, newName = name } = parseInput(zoneChange, input)
  return inTransaction(call, async ({ db }) => {
    const { id } = await requireZone(db, name, 'name')
    return db.zone.update({ where: { id }, data: { name: newName } })
  }).catch(refuseTaken('newName', `There is already a zone ${newName}`))
}

export async function requireZone(db: Db, name: string, field: string): Promise<Zone> {
  return (
    (await db.zone.findUnique({ where: { name } })) ?? refuse('NOT_FOUND', `There is no zone ${name}`, field)
  )
}

export const zoneLines: Loadable<Call> = {
  kind: 'zone',
  find: ({ db }, line) => db.zone.findUnique({ where: parseInput(newZone, line) }),
  create: createZone,
  update: updateZone,
}
