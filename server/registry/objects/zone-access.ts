import type { Db } from '../../platform/database.ts'
import { refuse } from '../../platform/refusal.ts'
import type { ObjectRecord } from './records.ts'

/** Refuses a domain whose sponsor may not work in its zone. */
export async function requireZoneAccess(db: Db, { type, id, registrar }: ObjectRecord): Promise<void> {
  if (type !== 'domain' || !registrar) return
  const { zone } = await db.domain.findUniqueOrThrow({ where: { id }, select: { zone: true } })
  if (!(await db.zoneAccess.findFirst({ where: { registrarId: registrar.id, zoneId: zone.id } })))
    refuse('NO_ZONE_ACCESS', `${registrar.handle} has no access to the zone ${zone.name}`, 'registrar')
}
