import type { EntityType } from '../api/generated.ts'

export const recordLink = (type: EntityType, id: string): string =>
  `/records/${type.toLowerCase()}/${encodeURIComponent(id)}`
