import { z } from 'zod'
import { authorise, type Call, can } from '../../access/viewer.ts'
import { refuse } from '../../platform/refusal.ts'
import { inTransaction } from '../../platform/transaction.ts'
import { handle } from '../names.ts'
import { authoriseOnSome, objectPaths } from '../ownership.ts'
import { parseAbout } from './change.ts'
import type { ObjectType } from './kinds.ts'
import { changeLocked, lockObject } from './lock.ts'
import { isValidPassword, voidPasswords } from './passwords.ts'
import type { ObjectRecord } from './records.ts'
import { refuseProhibited } from './states.ts'
import { requireZoneAccess } from './zone-access.ts'

const transfer = { registrar: handle, password: z.string().trim().max(255).nullish() }

/** Moves an object to another registrar, which voids all its passwords. With one, that registrar's own people may do it. */
export async function transferObject(call: Call, type: ObjectType, input: unknown): Promise<ObjectRecord> {
  const isStaff = can(call.viewer, 'run', 'registry.transfers.withPassword')
  if (!isStaff) authoriseOnSome(call.viewer, 'create', type)
  const [key, { registrar, password }] = parseAbout(type, transfer, input)
  if (password == null) authorise(call.viewer, 'run', 'registry.transfers.withoutPassword')
  return inTransaction(call, async ({ db }) => {
    const object = await lockObject(db, key)
    refuseProhibited(object.stored, 'transfer')
    if (password != null && !(await isValidPassword(db, object, password)))
      refuse('WRONG_PASSWORD', 'The password is wrong, expired or used', 'password')
    if (object.registrar?.handle === registrar)
      refuse('INVALID', `${registrar} is its registrar already`, 'registrar')
    const moved = await changeLocked(db, object, {
      registrar,
      transferred: new Date(),
      changed: object.changed,
    })
    if (!isStaff) authorise(call.viewer, 'create', objectPaths({ type, registrar: moved.registrar }))
    await requireZoneAccess(db, moved)
    await voidPasswords(db, object)
    return moved
  })
}
