import { z } from 'zod'
import { hashToken, newSecret } from '../access/secrets.ts'
import { sweepCounters } from '../platform/counters.ts'
import { ConfirmationMethod, RequestType, type Db } from '../platform/database.ts'
import { clearable, emailAddress, parseInput } from '../platform/input.ts'
import { languageInput } from '../platform/language.ts'
import { messageOf, refuse, Refusal } from '../platform/refusal.ts'
import { inTransaction } from '../platform/transaction.ts'
import { OBJECT_TYPES, type ObjectKey } from '../registry/objects/kinds.ts'
import { lockIfStored } from '../registry/objects/lock.ts'
import type { ObjectRecord } from '../registry/objects/records.ts'
import { lookUp } from '../whois/lookup.ts'
import { sendAnswer } from './answer.ts'
import { countRequest, withRoom } from './limits.ts'
import { holdersOf } from './recipients.ts'
import type { Response } from './response.ts'
import { holderIdOf, obstacleTo, STATE_CHANGES } from './rules.ts'
import type { RequestCall } from './settings.ts'

const newRequest = z
  .strictObject({
    type: z.enum(RequestType),
    objectType: z.enum(OBJECT_TYPES),
    handle: z.string(),
    confirmationMethod: z.enum(ConfirmationMethod),
    replyEmail: clearable(emailAddress),
    language: languageInput,
  })
  .superRefine(({ type, objectType, confirmationMethod, replyEmail }, context) => {
    const fault = (field: string, message: string): void =>
      context.addIssue({ code: 'custom', path: [field], message })
    const isLock = type in STATE_CHANGES
    if (type === 'PERSONAL_INFO' && objectType !== 'contact')
      fault('objectType', 'Only a contact has personal data')
    if (confirmationMethod !== 'EMAIL_IN_REGISTRY') {
      if (!isLock && !replyEmail) fault('replyEmail', 'Required')
    } else if (isLock) fault('confirmationMethod', 'Locking and unlocking need a signed e-mail or a letter')
    else if (replyEmail) fault('replyEmail', 'An answer to another address needs a signed e-mail or a letter')
  })

/** Open to all. `address` is whom the limits count against, if anyone. */
export async function submitRequest(
  outer: RequestCall,
  input: unknown,
  address: string | null,
): Promise<Response> {
  const { handle: query, ...fields } = parseInput(newRequest, input)
  const { matches, error } = await lookUp(outer, query, [fields.objectType])
  if (error) refuse(error.code, error.message, 'handle')
  const handle = matches[0]?.handle ?? ''
  await sweepCounters(outer.db)

  return inTransaction(outer, async (call) => {
    const { db, config } = call
    const object =
      (await lockSoon(db, { type: fields.objectType, handle })) ??
      refuse('OBJECT_NOT_FOUND', `${handle} has just been deleted`, 'handle')
    const asked = { ...fields, handle, objectId: object.id, holderId: holderIdOf(object) }
    const obstacle = await obstacleTo(db, asked, object)
    if (obstacle) throw new Refusal([obstacle])
    await countRequest(db, asked, address)

    const token = newSecret(24)
    const isAutomatic = asked.confirmationMethod === 'EMAIL_IN_REGISTRY'
    const request = await db.publicRequest.create({
      data: {
        ...asked,
        tokenHash: hashToken(token),
        expiresAt: new Date(Date.now() + config.requests.validDays * 86_400_000),
        ...(isAutomatic && { state: 'ACCEPTED', resolvedAt: new Date() }),
      },
    })
    if (isAutomatic) await sendAnswer(call, request, object, await withRoom(db, await holdersOf(db, object)))
    return { ...request, token }
  })
}

/** A load holds its objects for minutes. Guests who waited that out would take all the connections that whois needs. */
async function lockSoon(db: Db, key: ObjectKey): Promise<ObjectRecord | null> {
  await db.$executeRaw`SET LOCAL lock_timeout = '2s'`
  const object = await lockIfStored(db, key).catch((error: unknown) => {
    if (!messageOf(error).includes('55P03')) throw error
    return refuse('BUSY', 'It is being updated. Try again in a few minutes', 'handle')
  })
  await db.$executeRaw`SET LOCAL lock_timeout TO DEFAULT`
  return object
}
