import type { PublicRequest } from '../platform/database.ts'
import { BLANK, type Draft, queueMail, type SecretKind, withoutBlanks } from '../platform/mail/outbox.ts'
import { PASSWORD_DAYS, reservePassword, revealPassword } from '../registry/objects/passwords.ts'
import type { ObjectRecord } from '../registry/objects/records.ts'
import { personalData } from './personal-data.ts'
import type { RequestCall } from './settings.ts'
import { asLines, describe, requestTexts } from './wording.ts'

export const transferPassword: SecretKind<unknown> = {
  name: 'transferPassword',
  async reveal({ db }, id) {
    const text = await revealPassword(db, id)
    return text === null ? null : { text }
  },
}

type Template = 'password' | 'personalData' | 'ACCEPTED' | 'REJECTED'

function draftOf(
  { config }: RequestCall,
  request: PublicRequest,
  template: Template,
): Omit<Draft, 'recipient'> {
  const { id, language, reason } = request
  const say = requestTexts(config.branding, language)
  const { subject, facts } = describe(request, config.branding, language)
  const body = say(`mail.${template}`, {
    facts: withoutBlanks(asLines(reason ? [...facts, [say('reason'), reason]] : facts)),
    registry: config.branding.name[language],
    days: PASSWORD_DAYS,
    password: BLANK,
    data: BLANK,
  })
  return { requestId: id, language, subject, body }
}

/** Mails the password or the personal data that were asked for. Each recipient gets a password of their own. */
export async function sendAnswer(
  call: RequestCall,
  request: PublicRequest,
  object: ObjectRecord,
  recipients: readonly string[],
): Promise<void> {
  const isPassword = request.type === 'SEND_PASSWORD'
  const draft = draftOf(call, request, isPassword ? 'password' : 'personalData')
  for (const recipient of recipients) {
    const secret = isPassword
      ? { kind: transferPassword, id: await reservePassword(call.db, object) }
      : { kind: personalData, id: object.id }
    await queueMail(call.db, { ...draft, recipient, secret })
  }
}

/** Says what staff decided. */
export async function sendNotice(
  call: RequestCall,
  request: PublicRequest,
  recipients: readonly string[],
): Promise<void> {
  const draft = draftOf(call, request, request.state === 'ACCEPTED' ? 'ACCEPTED' : 'REJECTED')
  for (const recipient of recipients) await queueMail(call.db, { ...draft, recipient })
}
