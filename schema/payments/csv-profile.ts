import {
  createCsvProfile,
  deleteCsvProfile,
  sampleColumns,
  savedProfiles,
  updateCsvProfile,
} from '../../server/payments/csv-profiles.ts'
import { snakeCase } from '../../server/platform/text/snake-case.ts'
import {
  BUILT_IN_PROFILES,
  COLUMN_ROLES,
  ROLES,
  type ColumnRole,
  type Columns,
  type CsvProfile,
} from '../../server/statements/table/profile.ts'
import type { TableSample } from '../../server/statements/table/sample.ts'
import { builder } from '../builder.ts'
import { defineMutation } from '../mutation.ts'

const READ = { grant: 'read payments.profiles' } as const

export const DateOrderType = builder.enumType('DateOrder', {
  description: 'How a date such as `01/02/03` is read.',
  values: {
    DMY: { description: 'Day first.' },
    MDY: { description: 'Month first.' },
    YMD: { description: 'Year first.' },
  },
})

export const DecimalMarkType = builder.enumType('DecimalMark', {
  description: 'What stands before the decimals.',
  values: {
    DOT: { value: '.', description: '`1,234.50`' },
    COMMA: { value: ',', description: '`1.234,50`' },
  } as const,
})

const RoleType = builder.enumType('ColumnRole', {
  description: 'What a column holds.',
  values: Object.fromEntries(
    ROLES.map((role) => [snakeCase(role).toUpperCase(), { value: role, description: COLUMN_ROLES[role] }]),
  ),
})

// The API lists the role of each column in order; a profile maps roles to column numbers.
const rolesOf = (columns: Columns, length: number): (ColumnRole | null)[] =>
  Array.from({ length }, (_, index) => ROLES.find((role) => columns[role] === index + 1) ?? null)

const Profile = builder.objectRef<CsvProfile & { editable: boolean }>('CsvProfile').implement({
  description: "Says where things stand in one bank's CSV or XLSX files.",
  authScopes: READ,
  fields: (t) => ({
    name: t.exposeString('name', { description: 'What staff call it.' }),
    header: t.exposeStringList('header', {
      nullable: true,
      description: 'The header that its files are known by.',
    }),
    roles: t.field({
      type: [RoleType],
      nullable: { list: false, items: true },
      description: 'For each column in order; null for one that is not read.',
      resolve: ({ columns, columnCount }) => rolesOf(columns, columnCount),
    }),
    booked: t.exposeStringList('booked', { nullable: true, description: 'The statuses that mean booked.' }),
    dateOrder: t.expose('dateOrder', {
      type: DateOrderType,
      nullable: true,
      description: 'Where the file does not tell.',
    }),
    decimalMark: t.expose('decimalMark', {
      type: DecimalMarkType,
      nullable: true,
      description: 'Where the file does not tell.',
    }),
    editable: t.exposeBoolean('editable', {
      description: 'False for one that is built in, or from the config file.',
    }),
  }),
})

const Sample = builder.objectRef<TableSample>('TableSample').implement({
  description: 'The top of a table, for staff to map its columns.',
  authScopes: READ,
  fields: (t) => ({
    rows: t.field({
      type: t.listRef(t.listRef('String')),
      description: 'The first rows, past any title.',
      resolve: ({ rows }) => rows,
    }),
    hasHeader: t.exposeBoolean('hasHeader', { description: 'Whether the first looks like a header.' }),
    roles: t.field({
      type: [RoleType],
      nullable: { list: false, items: true },
      description: 'Our guess for each column.',
      resolve: ({ columns, rows }) => rolesOf(columns, rows[0]?.length ?? 0),
    }),
  }),
})

builder.queryField('csvProfiles', (t) =>
  t.field({
    type: [Profile],
    description: 'All profiles, in the order that they are tried.',
    authScopes: READ,
    resolve: async (_root, _args, context) => [
      ...(await savedProfiles(context)).map((profile) => ({ ...profile, editable: true })),
      ...[...context.config.profiles, ...BUILT_IN_PROFILES].map((profile) => ({
        ...profile,
        editable: false,
      })),
    ],
  }),
)

defineMutation('sampleTable', {
  description: 'Gives the first rows of a CSV or XLSX file, and stores nothing.',
  schedulable: false,
  input: (t) => ({ file: t.field({ type: 'Upload', required: true, description: 'The file.' }) }),
  perform: (context, { file }) => sampleColumns(context, file.file),
  payload: (t) => ({
    sample: t.expose('result', { type: Sample, nullable: true, description: 'Its first rows.' }),
  }),
})

for (const [name, description, save] of [
  [
    'createCsvProfile',
    "Saves a mapping of columns, which is then used for that bank's files.",
    createCsvProfile,
  ],
  ['updateCsvProfile', 'Replaces the profile of that name.', updateCsvProfile],
] as const) {
  defineMutation(name, {
    description,
    input: (t) => ({
      name: t.string({ required: true, description: 'What staff call it.' }),
      header: t.stringList({ description: 'The header row. Leave it out for files that have none.' }),
      roles: t.field({
        type: [RoleType],
        required: { list: true, items: false },
        description: 'For each column in order; null for one that is not read.',
      }),
      booked: t.stringList({ description: 'The statuses that mean booked.' }),
      dateOrder: t.field({ type: DateOrderType, description: 'Where the file does not tell.' }),
      decimalMark: t.field({ type: DecimalMarkType, description: 'Where the file does not tell.' }),
    }),
    async perform(context, { roles, ...rest }) {
      const columns = Object.fromEntries(
        roles.flatMap((role, index) => (role ? [[role, index + 1] as const] : [])),
      )
      return { ...(await save(context, { ...rest, columns, columnCount: roles.length })), editable: true }
    },
    payload: (t) => ({
      profile: t.expose('result', { type: Profile, nullable: true, description: 'The profile.' }),
    }),
  })
}

defineMutation('deleteCsvProfile', {
  description: 'Removes a saved profile. Payments imported with it stay.',
  input: (t) => ({ name: t.string({ required: true, description: 'Its name.' }) }),
  perform: deleteCsvProfile,
})
