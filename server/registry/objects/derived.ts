import type { ObjectType } from './kinds.ts'
import { PROHIBITIONS } from './states.ts'

// The derived states as SQL conditions on a row that goes by the name of its type. Days turn at midnight UTC.

type Linkable = Exclude<ObjectType, 'domain'>

const LINKS: Record<Linkable, [table: string, column: string][]> = {
  contact: [
    ['domains', 'registrant_id'],
    ['domain_admins', 'contact_id'],
    ['nsset_contacts', 'contact_id'],
    ['keyset_contacts', 'contact_id'],
  ],
  nsset: [['domains', 'nsset_id']],
  keyset: [['domains', 'keyset_id']],
}

// Unlike EXISTS, this form keeps the planner to the index when a few objects hold most of the links.
export const isLinked = (type: Linkable): string =>
  `(${LINKS[type].map(([table, column]) => `(SELECT min(${column}) FROM ${table} WHERE ${column} >= ${type}.id) IS NOT DISTINCT FROM ${type}.id`).join(' OR ')})`

const isDeletable = (type: ObjectType): string =>
  `NOT ${type}.states && '{${PROHIBITIONS.deletion.join()},serverBlocked}'`

const isOverdue = (days: string): string =>
  `(domain.expires <= current_date AND domain.expires + (SELECT ${days} FROM zones WHERE id = domain.zone_id) <= current_date) IS TRUE`

export const isDeleteCandidate = (type: ObjectType): string =>
  type === 'domain'
    ? `(${isOverdue('delete_days')} AND ${isDeletable(type)})`
    : `(${type}.unlinked_at <= now() - interval '6 months' AND ${isDeletable(type)} AND NOT ${isLinked(type)})`

const IS_OUTZONE = `domain.nsset_id IS NULL OR 'serverOutzoneManual' = ANY (domain.states)
  OR (${isOverdue('outzone_days')} AND 'serverInzoneManual' <> ALL (domain.states))`

/** An SQL array of the derived states that hold. */
export function derivedStates(type: ObjectType): string {
  const conditions = {
    ...(type === 'domain'
      ? { expired: 'domain.expires <= current_date', outzone: IS_OUTZONE }
      : { linked: isLinked(type) }),
    deleteCandidate: isDeleteCandidate(type),
  }
  const cases = Object.entries(conditions).map(([state, holds]) => `CASE WHEN ${holds} THEN '${state}' END`)
  return `array_remove(ARRAY[${cases.join(', ')}], NULL)`
}
