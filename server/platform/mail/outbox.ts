import type { Db, Mail } from '../database.ts'
import { addJob } from '../jobs.ts'
import type { Language } from '../language.ts'

export const MAIL_TASK = 'sendMail'

/** Stands in a stored mail where its secret goes. */
export const BLANK = '[••••••••]'

/** What a mail carries but nothing stores, such as a password. It is made anew for each try at sending. */
export interface SecretKind<Config = never> {
  name: string
  /** Null when the mail has lost its point, which cancels it. */
  reveal(call: { db: Db; config: Config }, id: number, language: Language): Promise<Revealed | null>
}

export interface Revealed {
  text: string
  attachments?: { filename: string; contentType: string; content: string }[]
}

export interface Draft {
  recipient: string
  language: Language
  subject: string
  body: string
  secret?: { kind: SecretKind; id: number }
  requestId?: number
}

/** The mail leaves once the caller's transaction commits. */
export async function queueMail(db: Db, { secret, subject, body, ...draft }: Draft): Promise<void> {
  const mail = await db.mail.create({
    data: {
      ...draft,
      subject: subject.replace(/[\p{Cc}\s]+/gu, ' '),
      // An operator's text may have left the place out.
      body: secret && !body.includes(BLANK) ? `${body}\n\n${BLANK}` : body,
      secretKind: secret?.kind.name,
      secretId: secret?.id,
    },
  })
  await addMailJob(db, mail)
}

// More tries than a mail gets, since one that the database spoils is not counted on the mail.
export const addMailJob = (db: Db, { id }: Pick<Mail, 'id'>): Promise<void> =>
  addJob(db, MAIL_TASK, { mailId: id }, 25)

/** For users' text. A blank in it would be filled too, perhaps as part of a link to another site. */
export const withoutBlanks = (text: string): string => text.replaceAll(BLANK, '…')
