import type { EntityFieldFragment, EntityOwnFieldFragment, EntityValueFragment } from '../api/generated.ts'
import { formatDate, formatNumber } from '../format.ts'

export type Field = EntityOwnFieldFragment

export type Group = EntityFieldFragment & {
  target: NonNullable<EntityFieldFragment['target']>
  fields: Field[]
}

export interface Choice {
  value: string
  label: string
}

export interface Section {
  name: string
  /** The first may have none. */
  label?: string
  fields: Field[]
  /** Records that are saved along with this one, and the blank forms for more. */
  groups: Group[]
  blanks: Group[]
}

const isGroup = (field: EntityFieldFragment): field is Group => field.type === 'group'

export function sectionsOf(fields: EntityFieldFragment[]): Section[] {
  const sections: Section[] = []
  let section: Section | undefined
  for (const field of fields) {
    if (!section || field.type === 'sub') {
      const label = field.type === 'sub' ? field.label : undefined
      sections.push((section = { name: field.name, label, fields: [], groups: [], blanks: [] }))
    }
    if (isGroup(field)) section[field.target.action === 'CREATE' ? 'blanks' : 'groups'].push(field)
    else if (field.type !== 'sub') section.fields.push(field)
  }
  return sections
}

export const hasGroups = ({ groups, blanks }: Section): boolean => groups.length + blanks.length > 0

/** Where nothing is public, marking each field would only be noise. */
export const hasPublicField = (fields: EntityFieldFragment[]): boolean =>
  fields.some(({ type, isPublic }) => isPublic && type !== 'sub' && type !== 'group')

/** Any value as a list of texts, which is empty when there is none. */
export const textsOf = (value: unknown): string[] => [value ?? []].flat().map(String).filter(Boolean)

/** Each of a field's values with what to call it. */
export const labelled = ({ type, value, options }: EntityValueFragment): Choice[] =>
  textsOf(value).map((text) => {
    if (type === 'date') return { value: text, label: formatDate(text) }
    if (type === 'number') return { value: text, label: formatNumber(Number(text)) }
    return options.find((option) => option.value === text) ?? { value: text, label: text }
  })

/** Flags take a line each, since their labels may be whole clauses. */
export const textOf = (field: EntityValueFragment): string =>
  labelled(field)
    .map(({ label }) => label)
    .join(field.type === 'flags' ? '\n' : ', ')
