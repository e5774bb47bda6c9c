import type { IxfChange, IxfImport } from '../../server/platform/database.ts'
import { present } from '../../server/platform/collections.ts'
import { byId, parseInput } from '../../server/platform/input.ts'
import { batched } from '../batched.ts'
import { builder, SIGNED_IN } from '../builder.ts'
import { connectionOf, newestFirst, pageArguments } from '../connection.ts'
import { PROBLEMS, stepFields } from './ixf-step.ts'
import { exchange, ExchangeType, holds, NetworkType } from './records.ts'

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

builder.objectFields(NetworkType, (t) => ({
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
