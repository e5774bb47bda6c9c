import type { FieldMap } from '@pothos/core'
import { can } from '../../server/access/viewer.ts'
import type { Port } from '../../server/directory/ixf/feed.ts'
import type { PlannedStep, Reason } from '../../server/directory/ixf/plan.ts'
import type { Preview } from '../../server/directory/ixf/preview.ts'
import { pathOf, type Holder } from '../../server/directory/records/access.ts'
import { LIVE } from '../../server/directory/records/read.ts'
import type {
  Connection,
  IxfAction,
  IxfChange,
  IxfImport,
  IxfProposal,
} from '../../server/platform/database.ts'
import { present } from '../../server/platform/collections.ts'
import { byId, parseInput } from '../../server/platform/input.ts'
import { batched } from '../batched.ts'
import { builder, SIGNED_IN, type Context, type SchemaTypes } from '../builder.ts'
import { connectionOf, newestFirst, pageArguments } from '../connection.ts'
import { DESCRIPTIONS } from './record-fields.ts'
import { exchange, ExchangeType, network, NetworkType } from './records.ts'

const Action = builder.enumType('IxfAction', {
  description: 'What happens to a connection.',
  values: {
    ADD: { description: 'The feed has it, and the directory has not.' },
    CHANGE: { description: 'They share an address, and differ otherwise.' },
    REMOVE: { description: 'The directory has it, and the feed has not.' },
  },
})

const ReasonType = builder.enumType('IxfReason', {
  description: 'Why a step is applied, or only proposed.',
  values: {
    UPDATES_ALLOWED: { description: 'Applied: the network allows updates.' },
    UPDATES_NOT_ALLOWED: { description: 'Proposed: the network reviews them.' },
    ADDRESS_TAKEN: { description: "Proposed: another network's connection still has the address." },
  },
})

const State = builder.enumType('IxfImportState', {
  description: 'What became of an import.',
  values: {
    APPLIED: { description: 'Its changes and proposals were made.' },
    WAITING: {
      description: "It would remove most of the exchange's connections, and waits for confirmation.",
    },
    SUPERSEDED: { description: 'It waited, and a later import took its place.' },
    FAILED: { description: 'The feed could not be used, and nothing was changed.' },
    ROLLED_BACK: { description: 'Staff undid it.' },
  },
})

const PortType = builder.objectRef<Port>('IxfPort').implement({
  description: 'A connection at one moment.',
  authScopes: SIGNED_IN,
  fields: (t) => ({
    ipv4: t.exposeString('ipv4', { nullable: true, description: 'Its IPv4 address.' }),
    ipv6: t.exposeString('ipv6', { nullable: true, description: 'Its IPv6 address.' }),
    speed: t.exposeInt('speed', { description: DESCRIPTIONS.speed[1] }),
    routeServerPeer: t.exposeBoolean('routeServerPeer', { description: DESCRIPTIONS.routeServerPeer[1] }),
    operational: t.exposeBoolean('operational', { description: DESCRIPTIONS.operational[1] }),
  }),
})

const stepFields = (
  t: PothosSchemaTypes.ObjectFieldBuilder<
    SchemaTypes,
    { action: IxfAction; networkId: number; before: unknown; after: unknown }
  >,
): FieldMap => ({
  action: t.expose('action', { type: Action, description: 'What happens.' }),
  ...network(t),
  before: t.field({
    type: PortType,
    nullable: true,
    description: 'Null for an addition.',
    resolve: ({ before }) => before as Port | null,
  }),
  after: t.field({
    type: PortType,
    nullable: true,
    description: 'Null for a removal.',
    resolve: ({ after }) => after as Port | null,
  }),
})

const StepType = builder.objectRef<PlannedStep>('IxfStep').implement({
  description: 'One thing that an import would do.',
  authScopes: SIGNED_IN,
  fields: (t) => ({
    ...stepFields(t),
    reason: t.expose('reason', { type: ReasonType, description: 'Whether it would be applied, and why.' }),
  }),
})

const PROBLEMS = 'What was dropped from the feed, and why.'

export const PreviewType = builder.objectRef<Preview>('IxfPreview').implement({
  description: 'What an import would do at one exchange.',
  authScopes: SIGNED_IN,
  fields: (t) => ({
    exchange: t.expose('exchange', { type: ExchangeType, description: 'Where.' }),
    error: t.exposeString('error', { nullable: true, description: 'Why it would fail.' }),
    rows: t.exposeInt('rows', { description: 'How many usable rows the feed has.' }),
    problems: t.exposeStringList('problems', { description: PROBLEMS }),
    needsConfirmation: t.exposeBoolean('needsConfirmation', { description: 'Whether it would wait.' }),
    steps: t.field({ type: [StepType], description: 'Removals first.', resolve: ({ steps }) => steps }),
  }),
})

export const ChangeType = builder.objectRef<IxfChange>('IxfChange')

const ChangeConnection = connectionOf(ChangeType)

export const ImportType = builder.objectRef<IxfImport>('IxfImport').implement({
  description: "One import of an exchange's members.",
  authScopes: SIGNED_IN,
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its number.' }),
    ...exchange(t),
    state: t.expose('state', { type: State, description: 'What became of it.' }),
    error: t.exposeString('error', { nullable: true, description: 'Why it failed.' }),
    problems: t.exposeStringList('problems', { description: PROBLEMS }),
    rows: t.exposeInt('rows', { description: 'How many usable rows the feed had.' }),
    applied: t.exposeInt('applied', {
      description: 'How many changes it made, or would make once confirmed.',
    }),
    proposed: t.exposeInt('proposed', { description: 'How many differences it left for review.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it ran.' }),
    changes: t.field({
      type: ChangeConnection,
      description: 'What it did.',
      args: pageArguments(t.arg),
      resolve: ({ id }, page, { db }) => newestFirst(db.ixfChange, { importId: id }, page, {}),
    }),
  }),
})

const importOf = batched(async ({ db }, ids: readonly number[]) => {
  const imports = await db.ixfImport.findMany({
    where: { id: { in: [...ids] } },
    select: { id: true, createdAt: true, exchange: true },
  })
  return new Map(imports.map((each) => [each.id, each]))
})

ChangeType.implement({
  description: 'What an import did to one connection.',
  authScopes: SIGNED_IN,
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Later changes have greater ones.' }),
    ...stepFields(t),
    importId: t.exposeID('importId', { description: 'The import that made it.' }),
    exchange: t.field({
      type: ExchangeType,
      description: 'Where.',
      resolve: async ({ importId }, _args, context) => present(await importOf(context, importId)).exchange,
    }),
    at: t.field({
      type: 'DateTime',
      description: 'When.',
      resolve: async ({ importId }, _args, context) => present(await importOf(context, importId)).createdAt,
    }),
    rolledBack: t.exposeBoolean('rolledBack', { description: 'Whether it has been undone.' }),
  }),
})

const ProposalType = builder.objectRef<IxfProposal & { before: Connection | null }>('IxfProposal').implement({
  description: "A difference between an exchange's feed and the directory, for the network to review.",
  authScopes: SIGNED_IN,
  fields: (t) => ({
    id: t.exposeID('id', { description: 'For `reviewIxfProposal`.' }),
    ...stepFields(t),
    ...exchange(t),
    reason: t.field({
      type: ReasonType,
      description: 'Why it was not applied.',
      resolve: ({ reason }) => reason as Reason,
    }),
    dismissed: t.exposeBoolean('dismissed', { description: 'It stays so until the feed changes.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was first made.' }),
  }),
})

const holds =
  (action: 'read' | 'update' | 'run', type: 'connection' | 'exchange') =>
  (holder: Holder, _args: object, { viewer }: Context): boolean =>
    can(viewer, action, pathOf(type, holder))

builder.objectFields(NetworkType, (t) => ({
  canReview: t.boolean({
    description: 'Whether the viewer may preview imports and review proposals for it.',
    resolve: holds('update', 'connection'),
  }),
  ixfProposals: t.field({
    type: [ProposalType],
    description: 'By exchange, dismissed ones included.',
    authScopes: holds('read', 'connection'),
    async resolve({ id }, _args, { db }) {
      const proposals = await db.ixfProposal.findMany({
        where: { networkId: id, exchange: LIVE },
        include: { connection: true },
        orderBy: [{ exchange: { name: 'asc' } }, { id: 'asc' }],
      })
      return proposals.map(({ connection, ...proposal }) => ({ ...proposal, before: connection }))
    },
  }),
  ixfChanges: t.field({
    type: ChangeConnection,
    description: 'The post-mortem: what imports did to it, newest first.',
    authScopes: holds('read', 'connection'),
    args: pageArguments(t.arg),
    resolve: ({ id }, page, { db }) => newestFirst(db.ixfChange, { networkId: id }, page, {}),
  }),
}))

const ImportConnection = connectionOf(ImportType)

builder.objectFields(ExchangeType, (t) => ({
  canImport: t.boolean({
    description: 'Whether the viewer may preview, start and confirm its imports.',
    resolve: holds('run', 'exchange'),
  }),
  ixfImport: t.field({
    type: ImportType,
    nullable: true,
    description: 'One of its imports.',
    authScopes: holds('read', 'exchange'),
    args: { id: t.arg.id({ required: true, description: "The import's number." }) },
    resolve: ({ id: exchangeId }, args, { db }) =>
      db.ixfImport.findFirst({ where: { ...parseInput(byId, args), exchangeId } }),
  }),
  ixfImports: t.field({
    type: ImportConnection,
    description: 'Newest first.',
    authScopes: holds('read', 'exchange'),
    args: pageArguments(t.arg),
    resolve: ({ id }, page, { db }) =>
      newestFirst(db.ixfImport, { exchangeId: id }, page, { omit: { feed: true } }),
  }),
}))
