import type { Db } from '../platform/database.ts'
import { ROOT } from './names.ts'

export interface ZoneRule {
  id: number
  name: string
  labels: number
}

interface Placement {
  zone: ZoneRule
  /** The name, cut down to as many labels as the zone allows. */
  registrable: string
}

/** The longest zone that a name lies below. The root counts only for names of one label. */
export function placeName(zones: readonly ZoneRule[], name: string): Placement | null {
  const labels = name.split('.')
  for (let below = 1; below <= Math.max(labels.length - 1, 1); below++) {
    const parent = labels.slice(below).join('.') || ROOT
    const zone = zones.find((each) => each.name === parent)
    if (zone) return { zone, registrable: labels.slice(Math.max(below - zone.labels, 0)).join('.') }
  }
  return null
}

/** The registered domain above a name, in a zone that allows several labels. Its holder has all below it. */
export async function registeredAbove(db: Db, name: string): Promise<string | undefined> {
  const labels = name.split('.')
  const above = labels.slice(1, -1).map((_label, index) => labels.slice(index + 1).join('.'))
  const where = { name: { in: above }, zone: { labels: { gt: 1 } } }
  return (await db.domain.findFirst({ where, select: { name: true } }))?.name
}
