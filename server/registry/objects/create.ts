import { z } from 'zod'
import { authorise, type Call } from '../../access/viewer.ts'
import { present } from '../../platform/collections.ts'
import type { Db } from '../../platform/database.ts'
import { parseInput } from '../../platform/input.ts'
import { refuse, Refusal } from '../../platform/refusal.ts'
import { inTransaction } from '../../platform/transaction.ts'
import { handle } from '../names.ts'
import { authoriseOnSome, objectPaths } from '../ownership.ts'
import { registeredAbove } from '../placement.ts'
import { EDITABLE, KEYS, type Fields } from './fields.ts'
import { KINDS, REGISTRATIONS, type ObjectType } from './kinds.ts'
import { authoriseLinks } from './links.ts'
import { toPatch } from './lock.ts'
import { readObject } from './read.ts'
import type { ObjectRecord } from './records.ts'
import { insertObjects } from './store.ts'
import { vet, vetNewName } from './vet.ts'
import { requireZoneAccess } from './zone-access.ts'

/** What no stored object can lack. */
export const ESSENTIAL = { domain: 'name', contact: 'name', nsset: 'hosts', keyset: 'dnskeys' }

export async function createObject(call: Call, type: ObjectType, input: unknown): Promise<ObjectRecord> {
  if (type === 'domain') authorise(call.viewer, 'create', REGISTRATIONS)
  authoriseOnSome(call.viewer, 'create', type)
  const fields: Fields = parseInput(
    z.strictObject({ ...KEYS[type], ...EDITABLE[type], registrar: handle }),
    input,
  )
  const missing = [ESSENTIAL[type], ...(type === 'domain' ? ['registrant', 'expires'] : [])].filter(
    (field) => fields[field] == null,
  )
  if (missing.length > 0)
    throw new Refusal(missing.map((field) => ({ code: 'INVALID', field, message: 'Required' })))
  vet(fields)
  await authoriseLinks(call, fields)

  return inTransaction(call, async ({ db }) => {
    const patch = await toPatch(db, type, { ...fields, registered: new Date() })
    if (patch.misplaced) throw new Refusal([patch.misplaced])
    if (type === 'domain') await requireFree(db, patch.key)
    if ((await insertObjects(db, type, [patch])) === 0)
      refuse('ALREADY_EXISTS', `There is already a ${type} ${patch.key}`, KINDS[type].key)
    const created = present(await readObject(db, type, patch.key))
    authorise(call.viewer, 'create', objectPaths({ type, registrar: created.registrar }))
    await requireZoneAccess(db, created)
    return created
  })
}

async function requireFree(db: Db, name: string): Promise<void> {
  vetNewName(name)
  if (await db.zone.findUnique({ where: { name } }))
    refuse('ALREADY_EXISTS', `${name} is one of our zones`, 'name')
  const above = await registeredAbove(db, name)
  if (above) refuse('TOO_MANY_LABELS', `${name} is a subdomain of ${above}`, 'name')
}
