import { mergeOrganizations, movesOf, previewMerge, undoMerge } from '../../server/directory/merge/merge.ts'
import type { Move } from '../../server/directory/merge/moves.ts'
import type { Merge } from '../../server/platform/database.ts'
import { builder } from '../builder.ts'
import { connectionOf, newestFirst, pageArguments } from '../connection.ts'
import { defineMutation } from '../mutation.ts'
import { OrganizationType } from './organization.ts'
import { organizationById } from './records.ts'

const STAFF = { grant: 'run registry.merges' } as const
const [SOURCE, TARGET] = ['The organisation that is given up.', 'The one that takes all.']

const MoveType = builder.objectRef<Move>('MergeMove').implement({
  description: "One row's part in a merge.",
  authScopes: STAFF,
  fields: (t) => ({
    kind: t.exposeString('table', {
      description:
        'One of registrars, networks, facilities, exchanges, memberships, join_requests, account_links (invitations), api_keys, grants.',
    }),
    label: t.exposeString('label', { description: 'What it is called.' }),
    isDropped: t.boolean({
      description: 'Whether it is dropped, because the target has its like.',
      resolve: ({ after }) => after === null,
    }),
  }),
})

const MergeType = builder.objectRef<Merge>('Merge').implement({
  description: 'A merge of one organisation into another.',
  authScopes: STAFF,
  fields: (t) => ({
    id: t.exposeID('id', { description: 'For `undoMerge`.' }),
    source: t.field({
      type: OrganizationType,
      description: SOURCE,
      resolve: ({ sourceId }, _args, context) => organizationById(context, sourceId),
    }),
    target: t.field({
      type: OrganizationType,
      description: TARGET,
      resolve: ({ targetId }, _args, context) => organizationById(context, targetId),
    }),
    moves: t.field({ type: [MoveType], description: 'What it moved.', resolve: movesOf }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
    undoneAt: t.expose('undoneAt', { type: 'DateTime', nullable: true, description: 'When it was undone.' }),
  }),
})

const MergeConnection = connectionOf(MergeType)

builder.queryFields((t) => ({
  mergePreview: t.field({
    type: [MoveType],
    description: 'What a merge would move.',
    authScopes: STAFF,
    args: {
      sourceId: t.arg.id({ required: true, description: SOURCE }),
      targetId: t.arg.id({ required: true, description: TARGET }),
    },
    resolve: (_root, args, context) => previewMerge(context, args),
  }),
  merges: t.field({
    type: MergeConnection,
    description: 'All merges, newest first.',
    authScopes: STAFF,
    args: pageArguments(t.arg),
    resolve: (_root, page, { db }) => newestFirst(db.merge, {}, page, {}),
  }),
}))

defineMutation('mergeOrganizations', {
  description:
    "Moves all of one organisation's records, people, keys and grants to another, and deletes it. Its admins stay admins.",
  input: (t) => ({
    sourceId: t.id({ required: true, description: SOURCE }),
    targetId: t.id({ required: true, description: TARGET }),
  }),
  perform: mergeOrganizations,
  payload: (t) => ({
    merge: t.expose('result', { type: MergeType, nullable: true, description: 'Its record.' }),
  }),
})

defineMutation('undoMerge', {
  description: 'Restores the organisation, and moves back what is still as the merge left it.',
  input: (t) => ({ id: t.id({ required: true, description: "The merge's id." }) }),
  perform: undoMerge,
  payload: (t) => ({
    merge: t.field({
      type: MergeType,
      nullable: true,
      description: 'As it is now.',
      resolve: ({ result }) => result?.merge,
    }),
    changedSince: t.field({
      type: [MoveType],
      nullable: true,
      description: 'What has changed since, and was left alone.',
      resolve: ({ result }) => result?.changedSince,
    }),
  }),
})
