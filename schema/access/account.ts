import type { FieldMap } from '@pothos/core'
import {
  changePassword,
  confirmCodes,
  renewRecoveryCodes,
  startCodes,
  stopCodes,
  updateAccount,
} from '../../server/access/account.ts'
import { present } from '../../server/platform/collections.ts'
import type { Session, User } from '../../server/platform/database.ts'
import { builder, type Context, PUBLIC, type SchemaTypes, SIGNED_IN } from '../builder.ts'
import { LanguageType } from '../language.ts'
import { defineMutation, type Payload } from '../mutation.ts'
import { KeyType } from './key.ts'
import { credentialFields } from './session.ts'

const SessionType = builder.objectRef<Session>('Session').implement({
  description: 'A browser that is signed in.',
  authScopes: SIGNED_IN,
  fields: (t) => ({
    id: t.exposeID('id', { description: 'For `endSession`.' }),
    isCurrent: t.boolean({
      description: 'Whether it is the one asking.',
      resolve: ({ id }, _args, { viewer }) => id === viewer.sessionId,
    }),
    address: t.exposeString('address', {
      nullable: true,
      description: 'The IP address that it signed in from.',
    }),
    browser: t.exposeString('browser', { nullable: true, description: 'Its `User-Agent`.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it signed in.' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', description: 'When it ends.' }),
  }),
})

export const AccountType = builder.objectRef<User>('Account').implement({
  description: 'What a person sees of their own account.',
  authScopes: SIGNED_IN,
  fields: (t) => ({
    id: t.exposeID('id', { description: "The user's id." }),
    name: t.exposeString('name', { description: 'What they are known by.' }),
    email: t.string({ description: 'What they sign in with.', resolve: ({ email }) => present(email) }),
    language: t.expose('language', { type: LanguageType, description: 'Of the mail they get.' }),
    hasCodes: t.exposeBoolean('totpEnabled', { description: 'Whether signing in takes a one-time code.' }),
    recoveryCodesLeft: t.int({
      description: 'How many are unused.',
      resolve: ({ recoveryHashes }) => recoveryHashes.length,
    }),
    sessions: t.field({
      type: [SessionType],
      description: 'Newest first.',
      resolve: ({ id }, _args, { db }) =>
        db.session.findMany({
          where: { userId: id, expiresAt: { gt: new Date() } },
          orderBy: { id: 'desc' },
        }),
    }),
    keys: t.field({
      type: [KeyType],
      description: 'Their own API keys, newest first.',
      resolve: ({ id }, _args, { db }) =>
        db.apiKey.findMany({ where: { userId: id }, orderBy: { id: 'desc' } }),
    }),
  }),
})

builder.queryField('account', (t) =>
  t.field({
    type: AccountType,
    nullable: true,
    description: 'The account of the person who is signed in; null for a guest or an API key.',
    authScopes: PUBLIC,
    resolve: (_root, _args, { db, viewer }) =>
      viewer.sessionId === undefined ? null : db.user.findUnique({ where: { id: present(viewer.userId) } }),
  }),
)

const addressOf = ({ peer }: Context): string => present(peer).address

const recoveryCodes = (
  t: PothosSchemaTypes.ObjectFieldBuilder<SchemaTypes, Payload<string[]>>,
): FieldMap => ({
  recoveryCodes: t.exposeStringList('result', {
    nullable: true,
    description: 'Each works once. They are shown this once.',
  }),
})

defineMutation('updateAccount', {
  description: "Changes one's own name or language.",
  schedulable: false,
  input: (t) => ({
    name: t.string({ description: 'What to be known by.' }),
    language: t.field({ type: LanguageType, description: 'For mail.' }),
  }),
  perform: updateAccount,
})

defineMutation('changePassword', {
  description: "Changes one's own password, and ends one's other sessions.",
  schedulable: false,
  input: (t) => ({
    ...credentialFields(t),
    newPassword: t.string({ required: true, description: 'At least 12 characters.' }),
  }),
  perform: (context, input) => changePassword(context, input, addressOf(context)),
})

defineMutation('startOneTimeCodes', {
  description: 'Makes a secret for an authenticator (TOTP). Nothing changes until `confirmOneTimeCodes`.',
  schedulable: false,
  input: credentialFields,
  perform: (context, input) => startCodes(context, input, addressOf(context)),
  payload: (t) => ({
    secret: t.string({
      nullable: true,
      description: 'In Base32, to type in.',
      resolve: ({ result }) => result?.secret,
    }),
    uri: t.string({
      nullable: true,
      description: 'To show as a QR code.',
      resolve: ({ result }) => result?.uri,
    }),
  }),
})

defineMutation('confirmOneTimeCodes', {
  description: "Turns one-time codes on, and ends one's other sessions.",
  schedulable: false,
  input: (t) => ({ code: t.string({ required: true, description: 'From the authenticator.' }) }),
  perform: confirmCodes,
  payload: recoveryCodes,
})

defineMutation('renewRecoveryCodes', {
  description: 'Replaces all recovery codes.',
  schedulable: false,
  input: credentialFields,
  perform: (context, input) => renewRecoveryCodes(context, input, addressOf(context)),
  payload: recoveryCodes,
})

defineMutation('stopOneTimeCodes', {
  description: 'Turns one-time codes off.',
  schedulable: false,
  input: credentialFields,
  perform: (context, input) => stopCodes(context, input, addressOf(context)),
})
