import type { Db, Mail } from '../database.ts'
import { addJobs } from '../jobs.ts'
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
export async function queueMail(db: Db, ...drafts: Draft[]): Promise<void> {
  const data = drafts.map(({ secret, subject, body, ...draft }) => ({
    ...draft,
    subject: subject.replace(/[\p{Cc}\s]+/gu, ' '),
    // An operator's text may have left the place out.
    body: secret && !body.includes(BLANK) ? `${body}\n\n${BLANK}` : body,
    secretKind: secret?.kind.name,
    secretId: secret?.id,
  }))
  await addMailJobs(db, await db.mail.createManyAndReturn({ data, select: { id: true } }))
}

// More tries than a mail gets, since one that the database spoils is not counted on the mail.
export const addMailJobs = (db: Db, mails: readonly Pick<Mail, 'id'>[]): Promise<void> =>
  addJobs(
    db,
    MAIL_TASK,
    mails.map(({ id }) => ({ mailId: id })),
    25,
  )

/** For users' text. A blank in it would be filled too, perhaps as part of a link to another site. */
export const withoutBlanks = (text: string): string => text.replaceAll(BLANK, '…')
