import { can, type Call } from '../access/viewer.ts'
import { and, asSql, escapeLike, or, type Condition } from '../platform/conditions.ts'
import { Prisma, type Db } from '../platform/database.ts'
import { refuse } from '../platform/refusal.ts'
import { asciiName } from '../registry/names.ts'
import { isDeleteCandidate } from '../registry/objects/derived.ts'
import { canonicalAddress, type Host } from '../registry/objects/dns.ts'
import { KINDS, type ObjectType } from '../registry/objects/kinds.ts'
import { canOnSome, objectsGranted } from '../registry/ownership.ts'
import { storedKey } from './find.ts'
import type { WhoisCall } from './settings.ts'

const { raw, sql } = Prisma

export const MOST_RESULTS = 100

type Criterion = (value: string) => Prisma.Sql

const idOf = (table: string, handle: string): Prisma.Sql =>
  sql`(SELECT id FROM ${raw(table)} WHERE handle = ${storedKey('contact', handle)})`

const listing = (type: ObjectType) => (handle: string) =>
  sql`id IN (SELECT ${raw(`${type}_id`)} FROM ${raw(KINDS[type].contacts?.table ?? '')}
             WHERE contact_id = ${idOf('contacts', handle)})`

const withHost = (name: string): Prisma.Sql =>
  sql`hosts @> ${JSON.stringify([{ name: asciiName(name.trim()) }])}::jsonb`

const withAddress = (address: string): Prisma.Sql =>
  sql`hosts @> ${JSON.stringify([{ addresses: [canonicalAddress(address.trim())] }])}::jsonb`

/** A pattern for LIKE, from one in which `*` stands for any characters. */
const likePattern = (pattern: string): string =>
  escapeLike(pattern.toLowerCase().replace(/\.$/, '')).replaceAll('*', '%')

const withHostLike = (pattern: string): Prisma.Sql =>
  pattern.includes('*')
    ? sql`EXISTS (SELECT FROM jsonb_array_elements(hosts) host WHERE host ->> 'name' LIKE ${likePattern(pattern)})`
    : withHost(pattern)

const usingNsset = (condition: Prisma.Sql): Prisma.Sql =>
  sql`nsset_id IN (SELECT id FROM nssets WHERE ${condition})`

const using =
  (field: string, table: string): Criterion =>
  (handle) =>
    sql`${raw(`${field}_id`)} = ${idOf(table, handle)}`

export const CRITERIA = {
  domain: {
    name: (pattern: string): Prisma.Sql => sql`name LIKE ${asciiName(pattern) ?? likePattern(pattern)}`,
    registrar: using('registrar', 'registrars'),
    registrant: using('registrant', 'contacts'),
    admin: listing('domain'),
    nsset: using('nsset', 'nssets'),
    keyset: using('keyset', 'keysets'),
    nameServer: (pattern: string): Prisma.Sql => usingNsset(withHostLike(pattern)),
    address: (address: string): Prisma.Sql => usingNsset(withAddress(address)),
  },
  nsset: { techContact: listing('nsset'), nameServer: withHostLike, address: withAddress },
  keyset: { techContact: listing('keyset') },
}

export type Searchable = keyof typeof CRITERIA
export type Criteria<Type extends Searchable> = Partial<Record<keyof (typeof CRITERIA)[Type], string | null>>

/** This grant opens lists of what is public. The operator may give it to everyone. */
const maySearch = ({ viewer, config }: WhoisCall): boolean =>
  config.whois.openSearch || can(viewer, 'read', 'registry.search')

export const mayList = (call: WhoisCall, type: ObjectType): boolean =>
  (type !== 'contact' && maySearch(call)) || canOnSome(call.viewer, 'read', type)

export function authoriseSearch(call: WhoisCall, type: ObjectType): void {
  if (!mayList(call, type))
    refuse(
      call.viewer.userId === null ? 'UNAUTHENTICATED' : 'FORBIDDEN',
      'Searches and inverse lookups need a grant',
    )
}

/** The objects that a list may show the viewer. All that can be searched for in those is theirs to see. */
export async function listable(call: WhoisCall, type: ObjectType): Promise<Condition> {
  const isPublic = type === 'domain' ? raw(`NOT ${isDeleteCandidate(type)}`) : type !== 'contact'
  return or(await objectsGranted(call, type), and(maySearch(call), isPublic))
}

async function matching<Type extends Searchable>(
  call: WhoisCall,
  type: Type,
  criteria: Criteria<Type>,
): Promise<Prisma.Sql> {
  authoriseSearch(call, type)
  const known: Partial<Record<string, Criterion>> = CRITERIA[type]
  const conditions = Object.entries<string | null | undefined>(criteria).flatMap(([name, value]) =>
    value == null ? [] : (known[name]?.(value) ?? []),
  )
  return sql`FROM ${raw(`${type}s ${type}`)} WHERE ${asSql(and(await listable(call, type), ...conditions))}`
}

/** The keys of the objects that meet all criteria, in order. */
export async function searchObjects<Type extends Searchable>(
  call: WhoisCall,
  type: Type,
  criteria: Criteria<Type>,
  { after = null, limit = MOST_RESULTS + 1 }: { after?: string | null; limit?: number } = {},
): Promise<string[]> {
  const key = raw(KINDS[type].key)
  const rows = await call.db.$queryRaw<{ key: string }[]>`
    SELECT ${key} AS key ${await matching(call, type, criteria)} AND ${key} > ${after ?? ''} ORDER BY 1 LIMIT ${limit}`
  return rows.map((row) => row.key)
}

export async function countDomains(
  call: WhoisCall,
  criteria: Criteria<'domain'>,
  upTo: number | null,
): Promise<number> {
  const [{ count }] = await call.db.$queryRaw<[{ count: number }]>`
    SELECT count(*)::int FROM (SELECT ${await matching(call, 'domain', criteria)} LIMIT ${upTo}) q`
  return count
}

/** Name servers among the first thousand nssets that match, each with all the addresses that those give it. */
async function hostsWhere(db: Db, ofNssets: Prisma.Sql, ofHost: Prisma.Sql): Promise<Host[]> {
  return db.$queryRaw<Host[]>`
    SELECT host ->> 'name' AS name, array_remove(array_agg(DISTINCT address), NULL) AS addresses
    FROM (SELECT hosts ${ofNssets} LIMIT 1000) q CROSS JOIN jsonb_array_elements(hosts) host
    LEFT JOIN jsonb_array_elements_text(host -> 'addresses') address ON true
    GROUP BY 1 HAVING ${ofHost} ORDER BY 1 LIMIT ${MOST_RESULTS + 1}`
}

export async function searchHosts(
  call: WhoisCall,
  criteria: Omit<Criteria<'nsset'>, 'techContact'>,
): Promise<Host[]> {
  const { nameServer, address } = criteria
  const hasAddress = address ? sql`bool_or(address = ${address})` : sql`true`
  return hostsWhere(
    call.db,
    await matching(call, 'nsset', criteria),
    sql`host ->> 'name' LIKE ${likePattern(nameServer ?? '*')} AND ${hasAddress}`,
  )
}

/** Open to all, since it names no domain or contact. */
export async function findNameServer({ db }: Call, name: string): Promise<Host | null> {
  return (
    (await hostsWhere(db, sql`FROM nssets WHERE ${withHost(name)}`, sql`host ->> 'name' = ${name}`))[0] ??
    null
  )
}
