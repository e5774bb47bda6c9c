import type { Db, ObjectState, PublicRequest, RequestType } from '../platform/database.ts'
import type { Problem } from '../platform/refusal.ts'
import type { ObjectRecord } from '../registry/objects/records.ts'
import { PROHIBITIONS } from '../registry/objects/states.ts'
import { holdersOf } from './recipients.ts'

const TRANSFER: ObjectState[] = ['serverTransferProhibited']
const CHANGES: ObjectState[] = [...TRANSFER, 'serverUpdateProhibited', 'serverDeleteProhibited']

/** What the four types that lock and unlock do to an object's states. */
export const STATE_CHANGES: Partial<Record<RequestType, { add?: ObjectState[]; remove?: ObjectState[] }>> = {
  BLOCK_TRANSFER: { add: TRANSFER },
  BLOCK_CHANGES: { add: CHANGES },
  UNBLOCK_TRANSFER: { remove: TRANSFER },
  UNBLOCK_CHANGES: { remove: CHANGES },
}

const OBSTACLES = {
  TRANSFER_PROHIBITED: 'Its transfer is prohibited, so no password can be sent',
  NO_ADDRESS: 'The registry has no e-mail address for it',
  SERVER_BLOCKED: 'It is blocked by a decision of the registry, which a request cannot change',
  ALREADY_BLOCKED: 'It is locked already',
  NOT_BLOCKED: 'It is not locked',
  BLOCKED_DIFFERENTLY: 'It has the other kind of lock',
  OBJECT_NOT_FOUND: 'It has been deleted since the request was made',
  HOLDER_CHANGED: 'It has had a change of holder since the request was made',
}

type Obstacle = keyof typeof OBSTACLES

type Asked = Pick<PublicRequest, 'type' | 'confirmationMethod' | 'objectId' | 'holderId'>

export const holderIdOf = (object: ObjectRecord): number | null =>
  object.type === 'domain' ? (object.registrant?.id ?? null) : null

/** Why the request cannot be carried out on the object as it is now. */
export async function obstacleTo(
  db: Db,
  request: Asked,
  object: ObjectRecord | null,
): Promise<Problem | null> {
  const problem = (code: Obstacle, field = 'handle'): Problem => ({ code, field, message: OBSTACLES[code] })
  if (object?.id !== request.objectId) return problem('OBJECT_NOT_FOUND')
  if (holderIdOf(object) !== request.holderId) return problem('HOLDER_CHANGED')
  const code = obstacleAmong(object.stored, request.type)
  if (code) return problem(code)
  const hasAddress =
    request.confirmationMethod !== 'EMAIL_IN_REGISTRY' || (await holdersOf(db, object)).length > 0
  return hasAddress ? null : problem('NO_ADDRESS', 'confirmationMethod')
}

function obstacleAmong(states: readonly ObjectState[], type: RequestType): Obstacle | null {
  const has = (state: ObjectState): boolean => states.includes(state)
  if (type === 'PERSONAL_INFO') return null
  if (type === 'SEND_PASSWORD')
    return PROHIBITIONS.transfer.some(has) || has('serverBlocked') ? 'TRANSFER_PROHIBITED' : null
  if (has('serverBlocked')) return 'SERVER_BLOCKED'
  const { add } = STATE_CHANGES[type] ?? {}
  if (add) return add.every(has) ? 'ALREADY_BLOCKED' : null
  if (!has('serverTransferProhibited')) return 'NOT_BLOCKED'
  return has('serverUpdateProhibited') === (type === 'UNBLOCK_CHANGES') ? null : 'BLOCKED_DIFFERENTLY'
}
