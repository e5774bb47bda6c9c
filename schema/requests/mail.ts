import type { Mail } from '../../server/platform/database.ts'
import { retryMail } from '../../server/requests/retry-mail.ts'
import { builder } from '../builder.ts'
import { connectionOf, newestFirst, pageArguments } from '../connection.ts'
import { defineMutation } from '../mutation.ts'
import { RequestType } from './queue.ts'

const READ = { grant: 'read mail' } as const

const MailState = builder.enumType('MailState', {
  description: 'How far a mail has got.',
  values: {
    QUEUED: { description: 'It waits for its first or next try.' },
    SENT: { description: 'The SMTP server took it, or it was written to the data folder.' },
    FAILED: { description: 'The server rejected it, or the tries ran out.' },
    CANCELLED: { description: 'What it was to carry ceased to be valid before it could be sent.' },
  },
})

const MailType = builder.objectRef<Mail>('Mail').implement({
  description: 'A mail to one recipient. Passwords, links and personal data are never stored with it.',
  authScopes: READ,
  fields: (t) => ({
    id: t.exposeID('id', { description: 'For `retryMail`.' }),
    recipient: t.exposeString('recipient', { description: 'An e-mail address.' }),
    subject: t.exposeString('subject', { description: 'As sent.' }),
    body: t.exposeString('body', { description: 'As sent, with a blank for what is secret.' }),
    state: t.expose('state', { type: MailState, description: 'How far it has got.' }),
    attempts: t.exposeInt('attempts', { description: 'How many times it was tried.' }),
    error: t.exposeString('error', { nullable: true, description: 'Why the last try failed.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was queued.' }),
    sentAt: t.expose('sentAt', { type: 'DateTime', nullable: true, description: 'When it left.' }),
    requestId: t.exposeID('requestId', { nullable: true, description: 'The public request that caused it.' }),
  }),
})

const MailConnection = connectionOf(MailType)

builder.queryField('mails', (t) =>
  t.field({
    type: MailConnection,
    description: 'All mail, newest first.',
    authScopes: READ,
    args: { ...pageArguments(t.arg), state: t.arg({ type: MailState, description: 'Only in this state.' }) },
    resolve: (_root, { state, ...page }, { db }) =>
      newestFirst(db.mail, { state: state ?? undefined }, page, {}),
  }),
)

builder.objectField(RequestType, 'mails', (t) =>
  t.field({
    type: MailConnection,
    description: 'The mail that it caused, newest first.',
    authScopes: READ,
    args: pageArguments(t.arg),
    resolve: ({ id }, page, { db }) => newestFirst(db.mail, { requestId: id }, page, {}),
  }),
)

defineMutation('retryMail', {
  description: 'Tries a failed mail again. A password in it is made anew.',
  input: (t) => ({ id: t.id({ required: true, description: "The mail's id." }) }),
  perform: retryMail,
  payload: (t) => ({
    mail: t.expose('result', { type: MailType, nullable: true, description: 'As it is now.' }),
  }),
})
