import type { FieldMap } from '@pothos/core'
import type { PublicRequest } from '../../server/platform/database.ts'
import { byId, parseInput } from '../../server/platform/input.ts'
import { inspect, requestsMatching } from '../../server/requests/queue.ts'
import {
  acceptRequest,
  answerAgain,
  canBeAnsweredAgain,
  expireRequests,
  rejectRequest,
} from '../../server/requests/resolve.ts'
import { UserType } from '../access/user.ts'
import { batched } from '../batched.ts'
import { builder, type SchemaTypes } from '../builder.ts'
import { connectionOf, newestFirst, pageArguments } from '../connection.ts'
import { defineMutation, UserError, type Payload } from '../mutation.ts'
import { MatchType } from '../whois/queries.ts'
import { ConfirmationType, ObjectKindType, RequestStateType, RequestTypeType } from './enums.ts'
import { requestFields } from './fields.ts'

const READ = { grant: 'read requests' } as const

export const RequestType = builder.objectRef<PublicRequest>('PublicRequest')

const RequestConnection = connectionOf(RequestType)

const userById = batched(async ({ db }, ids: readonly number[]) => {
  const users = await db.user.findMany({ where: { id: { in: [...ids] } } })
  return new Map(users.map((user) => [user.id, user]))
})

RequestType.implement({
  description: 'A public request, as staff see it.',
  authScopes: READ,
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its number.' }),
    type: t.expose('type', { type: RequestTypeType, description: 'What it asks for.' }),
    ...requestFields(t),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
    resolvedBy: t.field({
      type: UserType,
      nullable: true,
      description: 'Who accepted or rejected it; null when no person did.',
      resolve: ({ resolverId }, _args, context) =>
        resolverId === null ? null : userById(context, resolverId),
    }),
    object: t.field({
      type: MatchType,
      nullable: true,
      description: 'Its object as it is now; null once deleted.',
      resolve: async (request, _args, context) => (await inspect(context, request)).object,
    }),
    obstacle: t.field({
      type: UserError,
      nullable: true,
      description: 'Why an open request could not be accepted now.',
      resolve: async (request, _args, context) => (await inspect(context, request)).obstacle,
    }),
    canBeAnsweredAgain: t.boolean({
      description: 'Whether `resendPublicRequestAnswer` applies.',
      resolve: canBeAnsweredAgain,
    }),
    otherRequests: t.field({
      type: RequestConnection,
      description: 'The other requests for an object of that name, newest first.',
      args: pageArguments(t.arg),
      resolve: ({ id, objectType, handle }, page, { db }) =>
        newestFirst(db.publicRequest, { objectType, handle, NOT: { id } }, page, {}),
    }),
  }),
})

const Filter = builder.inputType('PublicRequestFilter', {
  description: 'What requests must have, all of it.',
  fields: (t) => ({
    state: t.field({ type: RequestStateType, description: 'How far they have got.' }),
    type: t.field({ type: RequestTypeType, description: 'What they ask for.' }),
    objectType: t.field({ type: ObjectKindType, description: 'The type of their object.' }),
    confirmationMethod: t.field({ type: ConfirmationType, description: 'How they are confirmed.' }),
    search: t.string({ description: "A request's number, or its object's name or handle." }),
  }),
})

builder.queryFields((t) => ({
  publicRequests: t.field({
    type: RequestConnection,
    description: 'Public requests, newest first.',
    authScopes: READ,
    args: { ...pageArguments(t.arg), filter: t.arg({ type: Filter, description: 'Which ones.' }) },
    resolve: (_root, { filter, ...page }, { db }) =>
      newestFirst(db.publicRequest, requestsMatching(filter ?? {}), page, {}),
  }),
  publicRequest: t.field({
    type: RequestType,
    nullable: true,
    description: 'One public request.',
    authScopes: READ,
    args: { id: t.arg.id({ required: true, description: 'Its number.' }) },
    resolve: (_root, args, { db }) => db.publicRequest.findUnique({ where: parseInput(byId, args) }),
  }),
}))

const payload = (t: PothosSchemaTypes.ObjectFieldBuilder<SchemaTypes, Payload<PublicRequest>>): FieldMap => ({
  request: t.expose('result', { type: RequestType, nullable: true, description: 'As it is now.' }),
})

const REASON = 'Goes to the requester, the holder and the registrar.'

defineMutation('acceptPublicRequest', {
  description:
    'Carries out an open request, if its rules still hold, and tells the holder and the registrar.',
  input: (t) => ({
    id: t.id({ required: true, description: "The request's number." }),
    reason: t.string({ description: REASON }),
  }),
  perform: acceptRequest,
  payload,
})

defineMutation('rejectPublicRequest', {
  description: 'Turns an open request down, and tells the holder and the registrar.',
  input: (t) => ({
    id: t.id({ required: true, description: "The request's number." }),
    reason: t.string({ required: true, description: REASON }),
  }),
  perform: rejectRequest,
  payload,
})

defineMutation('resendPublicRequestAnswer', {
  description:
    'Mails a new password, or the personal data, for an accepted request whose link is still valid.',
  input: (t) => ({ id: t.id({ required: true, description: "The request's number." }) }),
  perform: answerAgain,
  payload,
})

defineMutation('expirePublicRequests', {
  description: 'Closes the open requests whose time is up.',
  perform: expireRequests,
  payload: (t) => ({ expired: t.exposeInt('result', { nullable: true, description: 'How many.' }) }),
})
