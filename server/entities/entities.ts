import { refuse } from '../platform/refusal.ts'
import { snakeCase } from '../platform/text/snake-case.ts'
import type { Entity, EntityCall, EntityType, Loaded } from './definition.ts'
import { bankAccount } from './types/bank-account.ts'
import { certification } from './types/certification.ts'
import { connection } from './types/connection.ts'
import { contact } from './types/contact.ts'
import { domain } from './types/domain.ts'
import { exchange, prefix } from './types/exchange.ts'
import { exchangePresence, facility, networkPresence } from './types/facility.ts'
import { contactPoint, network } from './types/network.ts'
import { organization } from './types/organization.ts'
import { groupMember, registrarGroup } from './types/registrar-group.ts'
import { registrar } from './types/registrar.ts'
import { keyset, nsset } from './types/sets.ts'
import { user } from './types/user.ts'
import { vatRate } from './types/vat-rate.ts'
import { zone } from './types/zone.ts'

const DEFINITIONS = {
  organization,
  registrar,
  network,
  exchange,
  facility,
  domain,
  contact,
  nsset,
  keyset,
  zone,
  bankAccount,
  vatRate,
  registrarGroup,
  groupMember,
  certification,
  connection,
  contactPoint,
  prefix,
  networkPresence,
  exchangePresence,
  user,
} satisfies Record<EntityType, unknown>

/** In the order of search results. A definition only ever gets back the rows that it loaded itself. */
export const ENTITIES = DEFINITIONS as Record<EntityType, unknown> as Record<EntityType, Entity>

export const ENTITY_TYPES = Object.keys(ENTITIES) as EntityType[]

export const apiNameOf = (type: EntityType): string => snakeCase(type).toUpperCase()

export interface Found extends Loaded<unknown> {
  type: EntityType
}

/** By their ids as stored, in that order. */
export async function findEntities(
  call: EntityCall,
  type: EntityType,
  ids: readonly string[],
): Promise<Found[]> {
  const loaded = ids.length > 0 ? await ENTITIES[type].load(call, ids) : []
  const place = new Map(ids.map((id, index) => [id, index]))
  return loaded
    .map((each) => ({ ...each, type }))
    .sort((a, b) => (place.get(a.id) ?? 0) - (place.get(b.id) ?? 0))
}

/** By its id in any spelling. Null also when the viewer may not know of it. */
export async function findEntity(call: EntityCall, type: EntityType, spelt: string): Promise<Found | null> {
  const id = /^[^\0]{1,1000}$/.test(spelt) ? ENTITIES[type].normalise(spelt.trim()) : null
  return id === null ? null : ((await findEntities(call, type, [id]))[0] ?? null)
}

export const requireEntity = async (call: EntityCall, type: EntityType, id: string): Promise<Found> =>
  (await findEntity(call, type, id)) ?? refuse('NOT_FOUND', 'There is no such record', 'id')
