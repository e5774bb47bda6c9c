import DataLoader from 'dataloader'
import type { Db } from '../../platform/database.ts'
import { prepared } from '../../platform/prepared.ts'
import { derivedStates } from './derived.ts'
import { KINDS, type ObjectType } from './kinds.ts'
import type { ObjectRecord, Records } from './records.ts'

/** The handles in an object's list of contacts, as an SQL array. */
export const contactHandles = (type: ObjectType): string => `ARRAY(
  SELECT handle FROM ${KINDS[type].contacts?.table} JOIN contacts ON id = contact_id
  WHERE ${type}_id = ${type}.id ORDER BY handle)`

export const ADDRESS = `json_build_object(
  'street', street, 'city', city, 'region', region, 'postalCode', postal_code, 'country', country)`

const linked = (type: ObjectType, id: string): string =>
  `(SELECT ${recordOf(type, `'{linked}'::text[]`)} FROM ${type}s ${type} WHERE id = ${id})`

const OWN_FIELDS: Record<ObjectType, () => string> = {
  contact: () => `
    'name', name, 'organization', organization, 'address', ${ADDRESS}, 'phone', phone, 'fax', fax, 'email', email,
    'notifyEmail', notify_email, 'vatId', vat_id, 'identification', identification, 'disclose', disclose`,
  nsset: () => `'hosts', hosts, 'techContacts', ${contactHandles('nsset')}`,
  keyset: () => `'dnskeys', dnskeys, 'techContacts', ${contactHandles('keyset')}`,
  domain: () => `
    'expires', expires, 'ds', ds,
    'registrant', ${linked('contact', 'domain.registrant_id')},
    'admins', ARRAY(SELECT ${linked('contact', 'contact_id')} FROM domain_admins WHERE domain_id = domain.id),
    'nsset', ${linked('nsset', 'domain.nsset_id')},
    'keyset', ${linked('keyset', 'domain.keyset_id')}`,
}

function recordOf(type: ObjectType, derived: string): string {
  return `json_build_object(
    'type', '${type}', 'id', id, 'handle', ${KINDS[type].key}, 'stored', states, 'derived', ${derived},
    'registrar', (SELECT json_build_object('id', id, 'ownerId', owner_id, 'handle', handle, 'name', name)
                  FROM registrars WHERE id = ${type}.registrar_id),
    'creatorId', creator_id, 'created', created_at, 'changed', updated_at, 'transferred', transferred_at,
    ${OWN_FIELDS[type]()})`
}

// The subquery hides how many keys there are, or PostgreSQL would plan the statement anew each time.
const statementFor = (type: ObjectType): ReturnType<typeof prepared<{ record: string }>> =>
  prepared(`
    SELECT ${recordOf(type, derivedStates(type))}::text AS record
    FROM ${type}s ${type} WHERE ${KINDS[type].key} = ANY ((SELECT $1::text[])::text[])`)

const STATEMENTS = {
  domain: statementFor('domain'),
  contact: statementFor('contact'),
  nsset: statementFor('nsset'),
  keyset: statementFor('keyset'),
}

/** Objects by name or handle, in the order asked for, each with what it links to. One statement. */
export async function readObjects<Type extends ObjectType>(
  db: Db,
  type: Type,
  handles: readonly string[],
): Promise<(Records[Type] | null)[]> {
  const rows = await STATEMENTS[type](db, handles)
  const records = rows.map(({ record }) => JSON.parse(record) as Records[Type])
  const byHandle = new Map(records.map((record) => [record.handle, record]))
  return handles.map((handle) => byHandle.get(handle) ?? null)
}

const gatherers = new WeakMap<Db, Partial<Record<ObjectType, DataLoader<string, ObjectRecord | null>>>>()

/** What is asked for in one turn of the event loop shares a statement, so a busy server needs fewer. */
export function readObject<Type extends ObjectType>(
  db: Db,
  type: Type,
  handle: string,
): Promise<Records[Type] | null> {
  const ofDb = gatherers.get(db) ?? {}
  gatherers.set(db, ofDb)
  ofDb[type] ??= new DataLoader((handles) => readObjects(db, type, handles), {
    cache: false,
    maxBatchSize: 16,
    batchScheduleFn: setImmediate,
  })
  return ofDb[type].load(handle) as Promise<Records[Type] | null>
}
