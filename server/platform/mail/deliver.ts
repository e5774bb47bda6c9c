import type { Branding } from '../branding.ts'
import { present } from '../collections.ts'
import type { Db, Mail } from '../database.ts'
import { messageOf } from '../refusal.ts'
import { BLANK, type Revealed, type SecretKind } from './outbox.ts'
import type { MailSettings } from './settings.ts'
import type { Transport } from './transport.ts'

/** The pauses between them grow, and add up to about 16 hours. */
const MOST_ATTEMPTS = 12

interface Sender {
  branding: Branding
  mail: MailSettings
}

export interface PostOffice<Config> {
  db: Db
  config: Config
  transport: Transport
  secretKinds: readonly SecretKind<Config>[]
}

/** One try at sending. Throws when there should be another. */
export async function deliver<Config extends Sender>(office: PostOffice<Config>, id: number): Promise<void> {
  const { db, config, transport } = office
  const mail = await db.mail.findUnique({ where: { id, state: 'QUEUED' } })
  if (!mail) return
  const record = (data: Partial<Mail>): Promise<unknown> => db.mail.update({ where: { id }, data })
  const attempts = mail.attempts + 1
  let secret: Revealed | null = null
  try {
    secret = await secretOf(office, mail)
    if (!secret) return void (await record({ state: 'CANCELLED' }))
    const { text, attachments } = secret
    await transport(id, {
      from: { name: config.branding.name[mail.language], address: config.mail.from },
      to: { name: '', address: mail.recipient },
      subject: mail.subject,
      text: mail.body.replaceAll(BLANK, () => text),
      attachments,
      headers: { 'Auto-Submitted': 'auto-generated', 'Content-Language': mail.language },
    })
  } catch (error) {
    const isFinal = attempts >= MOST_ATTEMPTS || isRejection(error)
    // A server's answer may quote the message.
    const cause = messageOf(error).replaceAll(secret?.text ?? BLANK, BLANK)
    await record({ attempts, error: cause.slice(0, 500), state: isFinal ? 'FAILED' : 'QUEUED' })
    // Without its cause, which may name the recipient, since this is logged.
    if (!isFinal) throw new Error(`Mail ${id} was not sent, and will be tried again`)
    return
  }
  await record({ attempts, error: null, state: 'SENT', sentAt: new Date() })
}

async function secretOf<Config>(office: PostOffice<Config>, mail: Mail): Promise<Revealed | null> {
  if (mail.secretId === null) return { text: BLANK }
  const kind = present(office.secretKinds.find(({ name }) => name === mail.secretKind))
  return kind.reveal(office, mail.secretId, mail.language)
}

/** The server will never take this mail. A wrong login is no such case, since the operator can mend it. */
const isRejection = (error: unknown): boolean =>
  error instanceof Error &&
  'responseCode' in error &&
  Number(error.responseCode) >= 500 &&
  'command' in error &&
  /^(RCPT|DATA)/.test(String(error.command))
