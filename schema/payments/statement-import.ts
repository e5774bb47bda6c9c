import { importStatement } from '../../server/payments/import/import-statement.ts'
import { builder } from '../builder.ts'
import { defineMutation } from '../mutation.ts'

const StatementImport = builder.prismaObject('StatementImport', {
  description: 'One statement file that was imported.',
  authScopes: { grant: 'read payments.imports' },
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    fileName: t.exposeString('fileName', { description: 'What the file was called.' }),
    format: t.exposeString('format', { description: 'What it was read as.' }),
    imported: t.exposeInt('imported', { description: 'How many payments were new.' }),
    duplicates: t.exposeInt('duplicates', { description: 'How many were already stored.' }),
    warnings: t.exposeStringList('warnings', { description: 'What staff should know about the file.' }),
    user: t.relation('user', { description: 'Who imported it.' }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When.' }),
  }),
})

defineMutation('importStatement', {
  description: 'Stores what is new in a bank statement, all of it or none. A repeat adds nothing.',
  schedulable: false,
  input: (t) => ({
    file: t.field({ type: 'Upload', required: true, description: 'The file, as the bank gave it.' }),
    account: t.string({ description: 'Our account, for a file that names none.' }),
    acceptUnbalanced: t.boolean({
      description: 'Import even when the entries do not add up to the balances.',
    }),
  }),
  perform: (context, input) => importStatement(context, { ...input, file: input.file.file }),
  payload: (t) => ({
    import: t.expose('result', { type: StatementImport, nullable: true, description: 'What it did.' }),
  }),
})
