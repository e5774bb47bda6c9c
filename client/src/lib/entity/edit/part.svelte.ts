import type { Problem } from '../../api/client.ts'
import type { EntityGroupInput, EntityType } from '../../api/generated.ts'
import { textsOf, type Field } from '../fields.ts'

/** What a control holds. */
export type Input = string | string[] | File | null

/** A record as the server last gave it. A new one has no id. */
export interface Source {
  type: EntityType
  id?: string | null
  version?: string | null
  /** Fixed values for a new one. */
  payload?: unknown
  fields: Field[]
}

const spelt = (value: unknown): string => JSON.stringify(textsOf(value).sort())
const isSame = (a: unknown, b: unknown): boolean => !(a instanceof File) && spelt(a) === spelt(b)

/** The input for one record. It holds only what was changed, so the other fields follow the server. */
export class Part {
  source: Source
  isRemoved = $state(false)
  problems = $state.raw<Problem[]>([])
  #edits = $state.raw<Record<string, Input>>({})
  readonly #first: Source

  constructor(source: Source) {
    this.source = $state.raw(source)
    this.#first = source
  }

  get isChanged(): boolean {
    return this.isRemoved || Object.keys(this.#edits).length > 0
  }

  get isChangedByOther(): boolean {
    return this.source.version !== this.#first.version
  }

  get holdsFile(): boolean {
    return !this.isRemoved && Object.values(this.#edits).some((value) => value instanceof File)
  }

  /** The problems that no control can show. */
  get otherProblems(): Problem[] {
    const controls = this.isRemoved ? [] : this.source.fields.filter(({ readonly }) => !readonly)
    return this.problems.filter(({ field }) => !controls.some(({ name }) => name === field))
  }

  isEdited({ name }: Field): boolean {
    return Object.hasOwn(this.#edits, name)
  }

  get(field: Field): Input {
    if (this.isEdited(field)) return this.#edits[field.name] ?? null
    return field.multiple ? textsOf(field.value) : (textsOf(field.value)[0] ?? null)
  }

  set(field: Field, value: Input): void {
    if (isSame(value, field.value)) this.reset(field)
    else this.#edits = { ...this.#edits, [field.name]: value }
  }

  reset({ name }: Field): void {
    this.#edits = Object.fromEntries(Object.entries(this.#edits).filter(([edited]) => edited !== name))
  }

  problemAt({ name }: Field): Problem | undefined {
    return this.problems.find(({ field }) => field === name)
  }

  /** The field as it was when editing began, if someone else has changed it since. */
  formerly({ name, value }: Field): Field | undefined {
    return this.#first.fields.find((first) => first.name === name && !isSame(first.value, value))
  }

  toInput(): EntityGroupInput {
    const { type, id, version, payload, fields } = this.source
    if (this.isRemoved) return { type, id, version, delete: true }
    if (id != null) return { type, id, version, values: this.#edits }
    const all = fields.filter(({ readonly }) => !readonly).map((field) => [field.name, this.get(field)])
    return { type, values: { ...Object.fromEntries(all), ...(payload as object | undefined) } }
  }
}
