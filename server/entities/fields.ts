import { escapeLike, type Condition } from '../platform/conditions.ts'
import { Prisma } from '../platform/database.ts'
import type { Address, Sponsor } from '../registry/objects/records.ts'
import { wordIn, type Choice, type Field, type Filter, type Words } from './definition.ts'

// Pieces that several definitions share.

const { raw, sql } = Prisma

export const section = <Row>(name: string, label: Words): Field<Row> => ({
  name,
  label,
  type: 'sub',
  isPublic: true,
  edit: 'never',
  trail: false,
})

export const linesOf = (value: unknown): string[] =>
  (typeof value === 'string' ? value : '').split(/\r?\n/).flatMap((line) => line.trim() || [])

export const flagsOf =
  (flags: Record<string, Words>): Field<unknown>['flags'] =>
  (_call, language) =>
    Object.fromEntries(Object.entries(flags).map(([name, label]) => [name, wordIn(language, label)]))

/** A boolean, as one flag that has the name of its field. */
export const checkbox = <Row extends object>(
  name: keyof Row & string,
  label: Words,
  flag: Words,
): Field<Row> => ({
  name,
  label,
  type: 'flags',
  flags: flagsOf({ [name]: flag }),
  read: (row) => (row[name] ? [name] : []),
  write: (value) => Array.isArray(value) && value.includes(name),
})

export const COUNTRY = {
  name: 'country',
  label: ['Country', 'Země'],
  type: 'list',
  loader: 'countries',
} as const

export function addressFields<Row>(
  addressOf: (row: Row) => Address | null,
  isPublic: Field<Row>['isPublic'],
): Field<Row>[] {
  const part = (name: Exclude<keyof Address, 'street'>, label: Words): Field<Row> => ({
    name,
    label,
    isPublic,
    input: `address.${name}`,
    read: (row) => addressOf(row)?.[name],
  })
  return [
    section('address', ['Address', 'Adresa']),
    {
      name: 'street',
      label: ['Street', 'Ulice'],
      help: ['Up to three lines.', 'Nejvýše tři řádky.'],
      multiline: true,
      isPublic,
      input: 'address.street',
      read: (row) => addressOf(row)?.street.join('\n') || null,
      write: linesOf,
    },
    part('city', ['City', 'Obec']),
    part('region', ['Region', 'Kraj']),
    part('postalCode', ['Postal code', 'PSČ']),
    { ...part('country', COUNTRY.label), ...COUNTRY },
  ]
}

export const placeFilters = (alias: string): Filter[] => [
  { ...COUNTRY, where: (code) => sql`${raw(alias)}.country = ${code.toUpperCase()}` },
  { name: 'city', label: ['City', 'Obec'], where: (city) => hasWords(`fold(${alias}.city)`, city) },
]

const REGISTRAR = {
  name: 'registrar',
  label: ['Registrar', 'Registrátor'],
  type: 'entity_link',
  entity: 'registrar',
} as const

export const registrarField = <
  Row extends { registrar: Pick<Sponsor, 'handle' | 'name'> | null },
>(): Field<Row> => ({
  ...REGISTRAR,
  required: true,
  read: ({ registrar }): Choice | null => registrar && { value: registrar.handle, label: registrar.name },
  trail: { column: 'registrar_id', refers: ['registrars', 'handle'] },
})

export const registrarFilter = (alias: string): Filter => ({
  ...REGISTRAR,
  async where(handle, { db }) {
    const registrar = await db.registrar.findUnique({ where: { handle: handle.toUpperCase() } })
    // As a plain number, the id lets the planner see how much of the table it picks.
    return registrar !== null && sql`${raw(alias)}.registrar_id = ${registrar.id}`
  },
})

export const PERIOD = [
  { name: 'validFrom', label: ['Valid from', 'Platí od'], type: 'date', required: true, edit: 'once' },
  { name: 'validUntil', label: ['Valid until', 'Platí do'], type: 'date' },
] as const

export const numericId = (id: string): string | null => (/^[1-9]\d{0,8}$/.test(id) ? id : null)

export const byNumericIds = (ids: readonly string[]): { id: { in: number[] } } => ({
  id: { in: ids.map(Number) },
})

/** A pattern for LIKE, to compare with folded text. */
const folded = (before: string, text: string, after: string): Prisma.Sql =>
  sql`fold(${before + escapeLike(text.normalize('NFKC')) + after})`

/** Whether folded text has each of the words in it, in any order. */
export const hasWords = (foldedText: string, words: string): Condition =>
  Prisma.join(
    words.split(/\s+/, 8).map((word) => sql`${raw(foldedText)} LIKE ${folded('%', word, '%')}`),
    ' AND ',
  )

export const isNamed = (column: string, name: string): Condition => sql`fold(${raw(column)}) = fold(${name})`

/** For a table whose `search` column has each name on a line of its own. */
export const isExactly = (name: string): Condition => sql`search LIKE ${folded('%\n', name, '\n%')}`

/** The listing's `visible` acts on it. */
export const DELETED: Filter = {
  name: 'status',
  label: ['Status', 'Stav'],
  type: 'list',
  loader: 'statuses',
  where: (status) => status === 'deleted',
}

export const startsWith = (column: string, text: string | undefined): Condition =>
  text !== undefined && sql`${raw(column)} LIKE ${`${escapeLike(text)}%`}`
