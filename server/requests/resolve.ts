import { authorise, type Call } from '../access/viewer.ts'
import { present } from '../platform/collections.ts'
import type { Db, PublicRequest } from '../platform/database.ts'
import { byId, clearable, parseInput, text } from '../platform/input.ts'
import { refuse, Refusal } from '../platform/refusal.ts'
import { inTransaction } from '../platform/transaction.ts'
import { changeStates } from '../registry/objects/change.ts'
import { lockIfStored } from '../registry/objects/lock.ts'
import type { ObjectRecord } from '../registry/objects/records.ts'
import { sendAnswer, sendNotice } from './answer.ts'
import { distinct, holdersOf, sponsorOf } from './recipients.ts'
import { obstacleTo, STATE_CHANGES } from './rules.ts'
import type { RequestCall } from './settings.ts'

const reason = text(2000)

interface Locked {
  request: PublicRequest
  /** Null once it is gone. */
  object: ObjectRecord | null
}

/** Whoever comes second waits here, and then finds the request resolved. */
async function lockRequest(db: Db, id: number): Promise<Locked> {
  await db.$executeRaw`SELECT FROM public_requests WHERE id = ${id} FOR NO KEY UPDATE`
  const request =
    (await db.publicRequest.findUnique({ where: { id } })) ??
    refuse('NOT_FOUND', 'There is no such request', 'id')
  const object = await lockIfStored(db, { type: request.objectType, handle: request.handle })
  return { request, object: object?.id === request.objectId ? object : null }
}

async function requireFeasible(db: Db, { request, object }: Locked): Promise<ObjectRecord> {
  const obstacle = await obstacleTo(db, request, object)
  if (obstacle) throw new Refusal([{ ...obstacle, field: null }])
  return present(object)
}

async function close(
  { db, viewer }: Call,
  { id, state, expiresAt }: PublicRequest,
  decision: { state: 'ACCEPTED' | 'REJECTED'; reason?: string | null },
): Promise<PublicRequest> {
  if (state !== 'OPEN') refuse('ALREADY_RESOLVED', `The request has been ${state.toLowerCase()} already`)
  if (expiresAt <= new Date()) refuse('ALREADY_RESOLVED', 'The request has expired')
  const data = { ...decision, resolvedAt: new Date(), resolverId: viewer.userId }
  return db.publicRequest.update({ where: { id }, data })
}

const concerned = async (db: Db, object: ObjectRecord | null): Promise<string[]> =>
  object ? distinct([...(await holdersOf(db, object)), await sponsorOf(db, object)]) : []

export async function acceptRequest(outer: RequestCall, input: unknown): Promise<PublicRequest> {
  authorise(outer.viewer, 'update', 'requests')
  const { id, ...decision } = parseInput(byId.extend({ reason: clearable(reason) }), input)
  return inTransaction(outer, async (call) => {
    const locked = await lockRequest(call.db, id)
    const request = await close(call, locked.request, { ...decision, state: 'ACCEPTED' })
    const object = await requireFeasible(call.db, locked)
    const change = STATE_CHANGES[request.type]
    if (change) await changeStates(call.db, object, change)
    else await sendAnswer(call, request, object, [present(request.replyEmail)])
    await sendNotice(
      call,
      request,
      distinct([...(await concerned(call.db, object)), change && request.replyEmail]),
    )
    return request
  })
}

export async function rejectRequest(outer: RequestCall, input: unknown): Promise<PublicRequest> {
  authorise(outer.viewer, 'update', 'requests')
  const { id, ...decision } = parseInput(byId.extend({ reason }), input)
  return inTransaction(outer, async (call) => {
    const locked = await lockRequest(call.db, id)
    const request = await close(call, locked.request, { ...decision, state: 'REJECTED' })
    await sendNotice(
      call,
      request,
      distinct([...(await concerned(call.db, locked.object)), request.replyEmail]),
    )
    return request
  })
}

/** Mails a new password, or the data as they are now. A signature does not vouch for an address for ever. */
export async function answerAgain(outer: RequestCall, input: unknown): Promise<PublicRequest> {
  authorise(outer.viewer, 'update', 'requests')
  const { id } = parseInput(byId, input)
  return inTransaction(outer, async (call) => {
    const locked = await lockRequest(call.db, id)
    const { request } = locked
    if (!canBeAnsweredAgain(request))
      refuse(
        'NO_ANSWER',
        'Only an accepted request for a password or data, whose link is still valid, has an answer to send',
      )
    const object = await requireFeasible(call.db, locked)
    await sendAnswer(
      call,
      request,
      object,
      request.replyEmail ? [request.replyEmail] : await holdersOf(call.db, object),
    )
    return request
  })
}

export const canBeAnsweredAgain = ({ state, type, expiresAt }: PublicRequest): boolean =>
  state === 'ACCEPTED' && !(type in STATE_CHANGES) && expiresAt > new Date()

/** Returns how many expired. */
export async function expireRequests(call: Call): Promise<number> {
  authorise(call.viewer, 'update', 'requests')
  const now = new Date()
  const { count } = await inTransaction(call, ({ db }) =>
    db.publicRequest.updateMany({
      where: { state: 'OPEN', expiresAt: { lte: now } },
      data: { state: 'EXPIRED', resolvedAt: now },
    }),
  )
  return count
}
