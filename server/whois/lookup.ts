import type { Call } from '../access/viewer.ts'
import type { Db } from '../platform/database.ts'
import { prepared } from '../platform/prepared.ts'
import { asciiName, isWellFormedHandle, unicodeName } from '../registry/names.ts'
import { OBJECT_TYPES } from '../registry/objects/kinds.ts'
import { placeName, registeredAbove, type ZoneRule } from '../registry/placement.ts'
import { readRegistrar, type PublicRegistrar } from '../registry/public-registrars.ts'
import type { View } from './disclosure.ts'
import { findObject, storedKey } from './find.ts'

export const MATCH_TYPES = [...OBJECT_TYPES, 'registrar'] as const

export type MatchType = (typeof MATCH_TYPES)[number]
export type Match = View | PublicRegistrar

export interface Miss {
  code: 'INVALID_HANDLE' | 'UNMANAGED_ZONE' | 'TOO_MANY_LABELS' | 'OBJECT_NOT_FOUND'
  message: string
  managedZones?: string[]
  registrableName?: string
  /** Set when the name could be registered. */
  freeName?: string
}

export interface Lookup {
  matches: Match[]
  error: Miss | null
}

const LONGEST_QUERY = 1000

const taken = prepared<{ type: MatchType; key: string }>(`
  (SELECT 'domain' AS type, name AS key FROM domains WHERE name IN ($1, $2) ORDER BY name = $1 DESC LIMIT 1)
  ${MATCH_TYPES.slice(1)
    .map((type) => `UNION ALL SELECT '${type}', handle FROM ${type}s WHERE handle = $3`)
    .join('\n')}`)

const allZones = prepared<ZoneRule>('SELECT id, name, labels FROM zones ORDER BY name')

/** Finds whatever goes by this name, or says why nothing does. */
export async function lookUp(
  call: Call,
  query: string,
  types: readonly MatchType[] = MATCH_TYPES,
): Promise<Lookup> {
  const text = query.length > LONGEST_QUERY ? '' : query.replace(/\p{Cf}(?<![\u200c\u200d])/gu, '').trim()
  const name = types.includes('domain') ? asciiName(hostOf(text)) : null
  const handle = types.some((type) => type !== 'domain') ? storedKey('contact', text) : null
  const found = await taken(call.db, name, name && withoutWww(name), handle)

  const matches: Match[] = []
  for (const type of MATCH_TYPES.filter((each) => types.includes(each))) {
    const key = found.find((each) => each.type === type)?.key
    if (!key) continue
    const match = await (type === 'registrar' ? readRegistrar(call.db, key) : findObject(call, type, key))
    if (match) matches.push(match)
  }
  return { matches, error: matches.length > 0 ? null : await explainMiss(call.db, name, handle) }
}

/** The host of a pasted URL, with or without its scheme. Anything else is returned as it is. */
const hostOf = (text: string): string =>
  text
    .replace(/^(?:[a-z][a-z\d+.-]*:)?\/\/(?:[^/?#@]*@)?/i, '')
    .replace(/(?<=\..*?)(?::\d+)?(?:[/?#].*)?$/s, '')

const withoutWww = (name: string): string => name.replace(/^www\.(?=.*\.)/, '')

// Syntax is judged only now, so that an object with an outdated form of handle can still be found.
export async function explainMiss(db: Db, name: string | null, handle: string | null): Promise<Miss> {
  const zones = await allZones(db)
  if (name !== null) {
    const isZone = (candidate: string): boolean => zones.some((zone) => zone.name === candidate)
    const meant = isZone(withoutWww(name)) ? name : withoutWww(name)
    const placed = placeName(zones, meant)
    const shown = unicodeName(meant)
    if (isZone(meant))
      return { code: 'OBJECT_NOT_FOUND', message: `${shown} is one of our zones, not a domain in one` }
    const above = placed && placed.zone.labels > 1 ? await registeredAbove(db, meant) : undefined
    if (placed?.registrable === meant && !above)
      return { code: 'OBJECT_NOT_FOUND', message: `${shown} is not registered`, freeName: shown }
    if (placed) {
      const registrableName = unicodeName(above ?? placed.registrable)
      return {
        code: 'TOO_MANY_LABELS',
        message: `${shown} is a subdomain of ${registrableName}`,
        registrableName,
      }
    }
    if (meant.includes('.') || handle === null) {
      const managedZones = zones.map((zone) => unicodeName(zone.name))
      return { code: 'UNMANAGED_ZONE', message: `${shown} is in none of our zones`, managedZones }
    }
  }
  const isBadName = zones.some((zone) => handle?.toLowerCase().endsWith(`.${zone.name}`))
  return handle !== null && isWellFormedHandle(handle) && !isBadName
    ? { code: 'OBJECT_NOT_FOUND', message: `Nothing has the handle ${handle}` }
    : { code: 'INVALID_HANDLE', message: 'That is neither a domain name nor a handle' }
}
