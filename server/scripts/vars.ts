import type * as Rows from '../platform/database.ts'

// The inputs that a script can declare. Each is plain data, with a type that only the compiler sees.

export type Widget = 'radio' | 'select' | 'checkboxes' | 'password' | 'textarea' | 'slider' | 'email' | 'url'

export interface Variable<Value = unknown> {
  readonly kind: string
  /** Never set. It carries the type of the value. */
  readonly value?: Value
}

interface Common<Default> {
  /** By default made from the variable's name. */
  label?: string
  description?: string
  default?: Default
  /** True by default. */
  required?: boolean
  widget?: Widget
}

/** Null is possible unless `required` is certainly not false. */
type OrNull<Value, Options> = 'required' extends keyof Options
  ? false extends Options['required']
    ? Value | null
    : Value
  : Value

/** Keeps a misspelt option from passing as part of a wider type. */
type Only<Options, Known> = Options & Record<Exclude<keyof Options, keyof Known>, never>

interface Declare<Value, Known> {
  (): Variable<Value>
  <const Options extends Known>(options: Only<Options, Known>): Variable<OrNull<Value, Options>>
}

type Choices = readonly (readonly [value: string | number, label: string])[]

interface ChoiceOptions<Default> extends Common<Default> {
  choices: Choices
}

type Chosen<Options extends { choices: Choices }> = Options['choices'][number][0]

/** The rows that `db` would give. */
interface Records {
  organization: Rows.Organization
  registrar: Rows.Registrar
  domain: Rows.Domain
  contact: Rows.Contact
  nsset: Rows.Nsset
  keyset: Rows.Keyset
  zone: Rows.Zone
  bankAccount: Rows.BankAccount
  vatRate: Rows.VatRate
  registrarGroup: Rows.RegistrarGroup
  certification: Rows.Certification
  user: Rows.User
  network: Rows.Network
  facility: Rows.Facility
  exchange: Rows.Exchange
  connection: Rows.Connection
}

interface ObjectOptions<Default> extends Common<Default> {
  type: keyof Records
  /** Values by the name of a filter, as the `entities` query takes them. */
  filter?: Record<string, string | number>
}

export interface ScriptFile {
  name: string
  bytes: Buffer
  /** Decoded from whatever encoding it was saved in. */
  text: string
  /** Its cells, if it is a table with commas, semicolons or tabs. They are trimmed, and empty rows are left out. */
  rows(): string[][]
}

interface Vars {
  string: Declare<string, Common<string> & { minLength?: number; maxLength?: number; regex?: RegExp }>
  /** Several lines. */
  text: Declare<string, Common<string> & { minLength?: number; maxLength?: number }>
  integer: Declare<number, Common<number> & { min?: number; max?: number }>
  /** An exact number as text, such as `"1250.50"`. */
  decimal: Declare<string, Common<string> & { min?: number; max?: number }>
  /** Such as `"2026-01-31"`. */
  date: Declare<string, Common<string>>
  boolean: (options?: Common<boolean>) => Variable<boolean>
  choice: <const Options extends ChoiceOptions<string | number>>(
    options: Only<Options, ChoiceOptions<unknown>>,
  ) => Variable<OrNull<Chosen<Options>, Options>>
  multiChoice: <const Options extends ChoiceOptions<readonly (string | number)[]>>(
    options: Only<Options, ChoiceOptions<unknown>>,
  ) => Variable<Chosen<Options>[]>
  object: <const Options extends ObjectOptions<string>>(
    options: Only<Options, ObjectOptions<unknown>>,
  ) => Variable<OrNull<Records[Options['type']], Options>>
  multiObject: <const Options extends ObjectOptions<readonly string[]>>(
    options: Only<Options, ObjectOptions<unknown>>,
  ) => Variable<Records[Options['type']][]>
  file: Declare<ScriptFile, Common<never>>
  ipAddress: Declare<string, Common<string>>
  /** Such as `192.0.2.7/24`. */
  ipAddressWithMask: Declare<string, Common<string>>
  /** Such as `192.0.2.0/24`. */
  ipNetwork: Declare<string, Common<string> & { minPrefixLength?: number; maxPrefixLength?: number }>
}

export const VARIABLE_KINDS = [
  'string',
  'text',
  'integer',
  'decimal',
  'date',
  'boolean',
  'choice',
  'multiChoice',
  'object',
  'multiObject',
  'file',
  'ipAddress',
  'ipAddressWithMask',
  'ipNetwork',
] as const satisfies (keyof Vars)[]

export const vars = Object.fromEntries(
  VARIABLE_KINDS.map((kind) => [kind, (options?: object): Variable => ({ ...options, kind })]),
) as unknown as Vars
