import { totalsOf, type AccountTotal } from '../../server/payments/import/totals.ts'
import { builder, PUBLIC } from '../builder.ts'
import { connectionOf, newestFirst, nodesQuery, pageArguments } from '../connection.ts'
import { MoneyType } from '../scalars.ts'

const READ = { grant: 'read payments.imports' } as const

export const Total = builder.objectRef<AccountTotal>('StatementTotal').implement({
  description: "All of a file's entries on one account in one currency, new or not.",
  authScopes: PUBLIC,
  fields: (t) => {
    const sum = (key: 'credits' | 'debits', description: string) =>
      t.field({
        type: MoneyType,
        description,
        resolve: (total) => ({ minor: BigInt(total[key].replace('.', '')), currency: total.currency }),
      })
    return {
      account: t.exposeString('account', { description: "Our account's number." }),
      from: t.expose('from', { type: 'Date', description: 'The first booking date.' }),
      to: t.expose('to', { type: 'Date', description: 'The last booking date.' }),
      entries: t.exposeInt('entries', { description: 'How many there are.' }),
      credits: sum('credits', 'Money in.'),
      debits: sum('debits', 'Money out, as a positive sum.'),
    }
  },
})

export const StatementImport = builder.prismaObject('StatementImport', {
  description: 'A statement file that was imported, or that the inbox refused.',
  authScopes: READ,
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    fileName: t.exposeString('fileName', { description: 'What the file was called.' }),
    format: t.exposeString('format', { nullable: true, description: 'What it was read as.' }),
    refusal: t.exposeString('refusal', { nullable: true, description: 'Why the inbox refused it.' }),
    imported: t.exposeInt('imported', { description: 'How many payments were new.' }),
    duplicates: t.exposeInt('duplicates', { description: 'How many were already stored.' }),
    totals: t.field({ type: [Total], description: 'What it holds.', resolve: totalsOf }),
    warnings: t.exposeStringList('warnings', { description: 'What staff should know about the file.' }),
    originalUrl: t.string({
      nullable: true,
      description: 'The path on this server of the file as it came.',
      resolve: ({ id, refusal }) => (refusal ? null : `/files/statement?id=${id}`),
    }),
    user: t.relation('user', { description: 'Who imported it.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When.' }),
  }),
})

const StatementImportConnection = connectionOf(StatementImport)

builder.queryField('statementImports', (t) =>
  t.field({
    type: StatementImportConnection,
    description: 'Imports and refusals from the inbox, newest first.',
    authScopes: READ,
    args: pageArguments(t.arg),
    resolve: (_root, page, context, info) =>
      newestFirst(context.db.statementImport, {}, page, nodesQuery(context, info)),
  }),
)
