import type { InputFieldMap } from '@pothos/core'
import {
  askToJoin,
  awaitingDecision,
  decideJoinRequest,
  invite,
  withdrawInvitation,
  withdrawJoinRequest,
} from '../../server/directory/joining.ts'
import type { AccountLink } from '../../server/platform/database.ts'
import { AccountType } from '../access/account.ts'
import { builder, type InputBuilder, SIGNED_IN } from '../builder.ts'
import { connectionOf, newestFirst, nodesQuery, pageArguments } from '../connection.ts'
import { languageInputField } from '../language.ts'
import { defineMutation } from '../mutation.ts'
import { memberFields, organizationField } from './members.ts'

const InvitationType = builder.objectRef<AccountLink>('Invitation').implement({
  description: 'An invitation that has not been accepted yet.',
  authScopes: SIGNED_IN,
  fields: (t) => ({
    email: t.exposeString('email', { description: 'Where it went.' }),
    asAdmin: t.exposeBoolean('asAdmin', { description: 'Whether it makes an admin.' }),
    expiresAt: t.expose('expiresAt', { type: 'DateTime', description: 'When its link ends.' }),
  }),
})

const JoinRequestType = builder.prismaObject('JoinRequest', {
  description: "A person's wish to join an organisation.",
  authScopes: SIGNED_IN,
  include: { user: { select: { name: true, email: true } } },
  fields: (t) => ({
    organization: t.relation('organization', { description: 'Where.' }),
    userId: t.exposeID('userId', { description: 'Who.' }),
    name: t.string({ description: 'The name they gave.', resolve: ({ user }) => user.name }),
    email: t.string({
      nullable: true,
      description: 'Their confirmed address.',
      resolve: ({ user }) => user.email,
    }),
    message: t.exposeString('message', { nullable: true, description: 'What they wrote.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When they asked.' }),
  }),
})

const JoinRequestConnection = connectionOf(JoinRequestType)

builder.prismaObjectFields('Organization', (t) => ({
  invitations: t.field({
    type: [InvitationType],
    description: 'Those that are still open.',
    authScopes: ({ id }) => ({ grant: `create org.${id}.members` }),
    resolve: ({ id }, _args, { db }) =>
      db.accountLink.findMany({
        where: { organizationId: id, expiresAt: { gt: new Date() } },
        orderBy: { email: 'asc' },
      }),
  }),
  joinRequests: t.relation('joinRequests', {
    description: 'Oldest first.',
    authScopes: ({ id }) => ({ grant: `create org.${id}.members` }),
    query: { orderBy: { id: 'asc' } },
  }),
}))

builder.objectFields(AccountType, (t) => ({
  joinRequests: t.prismaField({
    type: [JoinRequestType],
    description: 'Their own, which nobody has decided yet.',
    resolve: (query, { id }, _args, { db }) =>
      db.joinRequest.findMany({ ...query, where: { userId: id }, orderBy: { id: 'asc' } }),
  }),
  awaitingDecision: t.field({
    type: JoinRequestConnection,
    description:
      'Requests to join the organisations they administer, and for staff those that have no admin.',
    args: pageArguments(t.arg),
    resolve: (_account, page, context, info) =>
      newestFirst(context.db.joinRequest, awaitingDecision(context), page, nodesQuery(context, info)),
  }),
}))

const inviteeFields = (t: InputBuilder): InputFieldMap => ({
  ...organizationField(t),
  email: t.string({ required: true, description: "The person's address." }),
})
const asAdmin = (t: InputBuilder): InputFieldMap => ({
  asAdmin: t.boolean({ required: true, defaultValue: false, description: 'Makes them an admin.' }),
})

defineMutation('inviteMember', {
  description: 'Mails a link, valid for a week, that joins the organisation.',
  input: (t) => ({ ...inviteeFields(t), ...asAdmin(t), language: languageInputField(t, 'Of the mail.') }),
  perform: invite,
})

defineMutation('withdrawInvitation', {
  description: 'Voids an invitation.',
  input: inviteeFields,
  perform: withdrawInvitation,
})

defineMutation('askToJoin', {
  description: "Asks an organisation's admins to take one in.",
  schedulable: false,
  input: (t) => ({ ...organizationField(t), message: t.string({ description: 'For the admins.' }) }),
  perform: askToJoin,
})

defineMutation('withdrawJoinRequest', {
  description: "Takes back one's own request to join.",
  schedulable: false,
  input: organizationField,
  perform: withdrawJoinRequest,
})

defineMutation('decideJoinRequest', {
  description: 'Approves or declines a request to join, and tells the person.',
  input: (t) => ({
    ...memberFields(t),
    approve: t.boolean({ required: true, description: 'False declines it.' }),
    ...asAdmin(t),
  }),
  perform: decideJoinRequest,
})
