import type { EntityType } from '../api/generated.ts'

export const slugOf = (type: EntityType): string => type.toLowerCase().replaceAll('_', '-')

export const listPath = (type: EntityType): string => `/records/${slugOf(type)}`

export const newPath = (type: EntityType): string => `/records/new/${slugOf(type)}`

export function entityPath({ type, id }: { type: EntityType; id: string }, tab?: string): string {
  // A browser takes `.`, the root zone, out of a path however it is escaped.
  const isDots = /^\.\.?$/.test(id)
  const query = String(new URLSearchParams({ ...(isDots && { id }), ...(tab && { tab }) }))
  return `${listPath(type)}/${isDots ? '-' : encodeURIComponent(id)}${query && `?${query}`}`
}
