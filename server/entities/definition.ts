import type { Action } from '../access/grants.ts'
import type { AccountCall } from '../access/settings.ts'
import type { OwnedType } from '../directory/records/records.ts'
import type { Condition } from '../platform/conditions.ts'
import type { Language } from '../platform/language.ts'
import type { WhoisCall } from '../whois/settings.ts'
import type { LoaderName } from './loaders.ts'

// What a type of record tells the one view and editor about itself.

export type EntityType =
  | 'organization'
  | 'registrar'
  | 'domain'
  | 'contact'
  | 'nsset'
  | 'keyset'
  | 'zone'
  | 'bankAccount'
  | 'vatRate'
  | 'registrarGroup'
  | 'groupMember'
  | 'certification'
  | 'user'
  | OwnedType

export type EntityCall = WhoisCall & AccountCall

export type Words = readonly [en: string, cs: string]

export const wordIn = (language: Language, [en, cs]: Words): string => (language === 'en' ? en : cs)

export type FieldType =
  | 'string'
  | 'number'
  | 'url'
  | 'email'
  | 'date'
  | 'markdown'
  | 'file'
  | 'flags'
  | 'list'
  | 'entity_link'
  | 'sub'
  | 'group'

export type Value = string | number | string[] | null

/** A value with what to call it. */
export interface Choice {
  value: string
  label: string
}

/** The input of a typed function, such as `updateRegistrar`. */
export type Input = Record<string, unknown>

/** What kind of value a field or a filter holds. */
export interface Shape {
  name: string
  label: Words
  type?: FieldType
  /** For a `list`. */
  loader?: LoaderName
  /** For an `entity_link`. */
  entity?: EntityType
}

export interface Field<Row> extends Shape {
  help?: Words
  required?: true
  multiple?: true
  multiline?: true
  /** Each flag's name with its label. */
  flags?(call: EntityCall, language: Language): Record<string, string>
  /** In a new record. */
  initial?: Value

  /** Who sees it, if not just those with a grant to read the record. An `admin` one takes the grant to update it. */
  isPublic?: true | ((row: Row) => boolean)
  admin?: true
  /** A rule of its own, which overrules both. */
  isShown?(call: EntityCall, row: Row): boolean
  /** `once` is at creation, and `later` only after it. */
  edit?: 'never' | 'once' | 'later'
  /** What changing it takes besides the grant on the record. */
  needs?: readonly [Action, string]

  /** By default, the row's property of that name. A link gives choices. */
  read?(row: Row): Value | Date | Choice | Choice[] | undefined
  /** Its place in the input as a dotted path, by default its name. Errors about that place stand beside it. */
  input?: string
  /** Turns the value into what the input takes. `values` has the other fields too. */
  write?(value: Value | Buffer, values: Record<string, unknown>): unknown
  /** Where its changes are recorded; by default in the column of its name. */
  trail?: (Trail & Pick<Field<Row>, 'isShown'>) | false
}

export interface Trail {
  /** A table of links, whose changes are filed under the record's id. */
  table?: string
  column?: string
  /** The table, and the column there, that name the id which is stored. */
  refers?: readonly [table: string, column: string]
  show?(stored: unknown): string
}

/** One record. `row` holds what fields read from. */
export interface Loaded<Row> {
  id: string
  title: string
  /** Tells it from namesakes. */
  detail?: string | null
  /** Its id in `table`. */
  rowId: number
  /** The paths of the grants on it. */
  paths: string[]
  row: Row
  isDeleted?: boolean
}

export interface Filter extends Shape {
  /** It must tell nothing of what the viewer may not see. */
  where(value: string, call: EntityCall): Condition | Promise<Condition>
}

/** SQL over the entity's table, which goes by the name `alias`. */
export interface Listing {
  alias: string
  /** The id, as text. */
  id: string
  /** False when the viewer could list no record at all. */
  isOpen(call: EntityCall): boolean
  /** The rows that the viewer may list; by default all. */
  visible?(call: EntityCall, filter?: Input | null): Condition | Promise<Condition>
  /** The row that a number or address in the text stands for. It comes first. */
  identifies?(text: string): Condition
  /** The rows that go by exactly this text, and those that only resemble it. */
  exact(text: string): Condition
  loose(text: string): Condition
  /** What the ids that resemble the text start with. They are read in order, from their index. */
  idPrefix?(text: string): string
  /** The id that the text spells, where anyone may look a record up without being able to list it. */
  lookUp?(text: string): string | null
  filters?: Filter[]
  /** Fields, each with text that orders rows by it. The first is the default. Whoever lists a row must see these. */
  sorts: Record<string, string>
  columns: string[]
}

/** Records of another type that are edited along with this one. */
export interface Group {
  label: Words
  type: EntityType
  ids: string[]
  /** The fields that tie them to this record. */
  payload: Record<string, string>
}

export interface Entity<Row = unknown> {
  label: Words
  plural: Words
  table: string
  fields: Field<Row>[]
  /** Those that exist and that the viewer may know of, in any order. */
  load(call: EntityCall, ids: readonly string[]): Promise<Loaded<Row>[]>
  /** The usual spelling of an id, or null if nothing could have it. */
  normalise(id: string): string | null
  /** It belongs to another record, from whose page it is usually reached. */
  isPart?: boolean
  /** Absent for what is only ever part of another record. */
  listing?: Listing
  groups?(call: EntityCall, record: Loaded<Row>): Promise<Group[]>
  /** What else its history shows. */
  otherTrails?: (Trail & { label: Words; table: string; column: string })[]
  hidesHistory?(call: EntityCall, row: Row): boolean
  /** Lists of other records: their type, the filter that takes this record's id, and what else that fixes. */
  related?: { type: EntityType; filter: string; implies?: string[]; label?: Words }[]

  mayCreate(call: EntityCall): boolean
  /** The path of the grant to delete one, if not its own paths. */
  deletedUnder?: string
  // These hand over to the typed functions, which validate and authorise. The first two return the id.
  create(call: EntityCall, input: Input): Promise<string>
  update(call: EntityCall, record: Loaded<Row>, input: Input): Promise<string>
  remove?(call: EntityCall, record: Loaded<Row>): Promise<unknown>
  /** Where deletion is soft. */
  restore?(call: EntityCall, record: Loaded<Row>): Promise<unknown>
}
