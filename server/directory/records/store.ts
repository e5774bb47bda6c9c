import { randomUUID } from 'node:crypto'
import { Prisma, type Db } from '../../platform/database.ts'
import { messageOf, refuse } from '../../platform/refusal.ts'
import { snakeCase } from '../../platform/text/snake-case.ts'
import { KINDS, type RecordType, type Values } from './kinds.ts'

// Every write to the directory's records. The database holds their rules, and this puts its refusals in words.

const { raw } = Prisma

const RULES: Partial<Record<string, [code: string, message: string, field?: string]>> = {
  one_organization_by_name: ['ALREADY_EXISTS', 'Another organisation has that name', 'name'],
  one_network_by_asn: ['ALREADY_EXISTS', 'Another network has that ASN', 'asn'],
  fixed_asn: ['INVALID', 'An ASN cannot change', 'asn'],
  reachable: ['INVALID', 'Give an e-mail address or a phone number', 'email'],
  both_coordinates: ['INVALID', 'Give both coordinates, or neither', 'latitude'],
  exchanges_lan_key_key: ['ALREADY_EXISTS', 'Another exchange has that LAN'],
  prefixes_apart: ['PREFIX_OVERLAP', 'It overlaps a prefix of another exchange', 'prefix'],
  one_prefix: ['ALREADY_EXISTS', 'An exchange has that prefix already', 'prefix'],
  prefix_in_use: ['IN_USE', 'Connections have addresses in the prefix', 'prefix'],
  one_ipv4: ['ALREADY_EXISTS', 'Another connection has that address', 'ipv4'],
  one_ipv6: ['ALREADY_EXISTS', 'Another connection has that address', 'ipv6'],
  ipv4_inside: ['OUTSIDE_PREFIXES', "It is in none of the exchange's prefixes", 'ipv4'],
  ipv6_inside: ['OUTSIDE_PREFIXES', "It is in none of the exchange's prefixes", 'ipv6'],
  one_network_presence: ['ALREADY_EXISTS', 'The network is present there already', 'facilityId'],
  one_exchange_presence: ['ALREADY_EXISTS', 'The exchange is present there already', 'facilityId'],
}

export function refuseBrokenRule(error: unknown): never {
  const name = /violates [a-z ]*"(\w+)"/.exec(messageOf(error))?.[1] ?? ''
  const parent = /^live_(\w+)_id$/.exec(name)?.[1]
  if (parent) refuse('DELETED', `The ${parent} has been deleted`, `${parent}Id`)
  const [code, message = '', field] = RULES[name] ?? []
  if (code) refuse(code, message, field)
  throw error
}

function columnsOf(type: RecordType): Prisma.Sql {
  const { fields, parents } = KINDS[type]
  const names = [
    'key',
    'deletedAt',
    ...Object.keys(fields),
    ...parents.map((parent) => `${parent}Id`),
    ...(type === 'exchange' ? ['lanKey'] : []),
  ]
  return raw(names.map(snakeCase).join(', '))
}

const asJson = (rows: readonly Values[]): string =>
  JSON.stringify(
    rows.map((row) =>
      Object.fromEntries(Object.entries(row).map(([field, value]) => [snakeCase(field), value])),
    ),
  )

/** Returns their ids, in the same order. */
export async function insertRows(db: Db, type: RecordType, given: readonly Values[]): Promise<number[]> {
  if (given.length === 0) return []
  const { table, defaults } = KINDS[type]
  const rows = given.map((row) => ({ key: randomUUID(), ...defaults, ...row }))
  const stored = await db.$queryRaw<{ id: number; key: string }[]>`
    INSERT INTO ${raw(table)} (${columnsOf(type)})
    SELECT ${columnsOf(type)} FROM jsonb_populate_recordset(NULL::${raw(table)}, ${asJson(rows)}::jsonb)
    RETURNING id, key`.catch(refuseBrokenRule)
  const ids = new Map(stored.map(({ id, key }) => [key, id]))
  return rows.map(({ key }) => ids.get(key) ?? 0)
}

/** Changes the fields given of each row, which has an `id`. Returns how many differ for it. */
export async function updateRows(db: Db, type: RecordType, rows: readonly Values[]): Promise<number> {
  if (rows.length === 0) return 0
  return db.$executeRaw`
    UPDATE ${raw(KINDS[type].table)} stored
    SET (${columnsOf(type)}) = (SELECT ${columnsOf(type)} FROM jsonb_populate_record(stored, patch))
    FROM jsonb_array_elements(${asJson(rows)}::jsonb) patch
    WHERE stored.id = (patch ->> 'id')::int AND jsonb_populate_record(stored, patch) IS DISTINCT FROM stored`.catch(
    refuseBrokenRule,
  )
}
