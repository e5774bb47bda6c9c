import { can } from '../access/viewer.ts'
import { KINDS as DIRECTORY } from '../directory/records/kinds.ts'
import { Prisma } from '../platform/database.ts'
import { KINDS } from '../registry/objects/kinds.ts'
import type { EntityCall, EntityType } from './definition.ts'
import { findEntities, type Found } from './entities.ts'

const { raw } = Prisma

const TABLES: Record<string, { table: string; key: string; segment?: string }> = {
  registrar: { table: 'registrars', key: 'handle' },
  ...KINDS,
  ...Object.fromEntries(
    (['network', 'facility', 'exchange'] as const).map((type) => [
      type,
      { ...DIRECTORY[type], key: 'id::text' },
    ]),
  ),
}

/** The single records that paths such as `org.7.registrar.3.domain.90` name, as far as the viewer may read them. */
export async function recordsAt(call: EntityCall, paths: string[]): Promise<Found[]> {
  const found: Found[] = []
  for (const [type, { table, key, segment = type }] of Object.entries(TABLES)) {
    const ids = paths.flatMap((path) => new RegExp(`\\.${segment}\\.(\\d{1,18})$`).exec(path)?.[1] ?? [])
    if (ids.length === 0) continue
    const rows = await call.db.$queryRaw<{ key: string }[]>`
      SELECT ${raw(key)} AS key FROM ${raw(table)} WHERE id = ANY (${ids}::bigint[])`
    const keys = rows.map((row) => row.key)
    found.push(...(await findEntities(call, type as EntityType, keys)))
  }
  return found.filter(
    (record) => record.paths.some((path) => paths.includes(path)) && can(call.viewer, 'read', record.paths),
  )
}
