import type { z } from 'zod'
import { batchesOf } from '../../platform/cursor.ts'
import { Prisma } from '../../platform/database.ts'
import { parseInput } from '../../platform/input.ts'
import type { LoadFile } from '../../platform/load-file.ts'
import { refuse } from '../../platform/refusal.ts'
import { Spool } from '../../platform/spool.ts'
import { quoted, unreadable } from '../../platform/text/unreadable.ts'
import { asciiName, ROOT } from '../names.ts'
import { canonicalAddress, dsRecord } from '../objects/dns.ts'
import type { Delegations } from './delegations.ts'
import { absolute, resourceRecords, type ResourceRecord } from './master-file.ts'

interface Kept {
  line: number
  owner: string
  type: 'NS' | 'DS' | 'A'
  value: string
}

const ALGORITHMS: Partial<Record<string, number>> = {
  RSASHA1: 5,
  'RSASHA1-NSEC3-SHA1': 7,
  RSASHA256: 8,
  RSASHA512: 10,
  ECDSAP256SHA256: 13,
  ECDSAP384SHA384: 14,
  ED25519: 15,
  ED448: 16,
}

export const isZoneFile = (head: string): boolean =>
  /^\s*(;|\$(ORIGIN|TTL)\s)|^[^{"\n]*\s(SOA|NS)\s/im.test(head) && !/^\s*\{/.test(head)

/** Stages a zone with its delegations, their glue and their DS records. The records may come in any order. */
export async function readZoneFile(file: LoadFile, delegations: Delegations): Promise<void> {
  const { call, report } = delegations.staging
  const at = (line: number): { file: number; line: number } => ({ file: file.index, line })
  const { zone, line: apexLine, origin } = await findApex(file)
  delegations.addZone(zone, at(apexLine))

  const spool = await Spool.open<Kept>(call.db, 'zone_records', {
    line: ['int', ({ line }) => line],
    owner: ['text', ({ owner }) => owner],
    type: ['text', ({ type }) => type],
    value: ['text', ({ value }) => value],
  })
  for await (const record of resourceRecords(file.text(), origin)) {
    let kept: Kept | string | null = null
    try {
      kept = interpret(record, zone)
    } catch (error) {
      report.rejecting(at(record.line))(error)
    }
    if (typeof kept === 'string') report.note(at(record.line), kept)
    else if (kept) await spool.add(kept)
  }
  await spool.settle()

  await call.db.glue.deleteMany({ where: { zone } })
  await call.db.$executeRaw`
    INSERT INTO glue SELECT DISTINCT owner, ${zone}, value FROM zone_records
    WHERE type = 'A' AND owner IN (SELECT value FROM zone_records WHERE type = 'NS')`
  const byOwner = Prisma.sql`
    SELECT json_build_array(owner, min(line), array_agg(value) FILTER (WHERE type = 'NS'),
                            json_agg(value) FILTER (WHERE type = 'DS'))::text
    FROM zone_records WHERE type <> 'A' GROUP BY owner`
  for await (const batch of batchesOf<[string, number, string[] | null, string[] | null]>(call.db, byOwner)) {
    for (const [name, line, hosts, ds] of batch) {
      report.note(
        at(line),
        hosts
          ? 'A zone file gives no holder, registrar or dates'
          : 'DS records with no delegation are skipped',
      )
      const fields = { name, ds: (ds ?? []).map((record): unknown => JSON.parse(record)) }
      if (hosts) await delegations.add({ zone, place: at(line), fields, hosts, techContacts: [] })
    }
  }
}

/** The owner of the SOA record, or else the first origin. A file that names neither may be named after its zone. */
async function findApex(file: LoadFile): Promise<{ zone: string; line: number; origin: string }> {
  let apex: { name: string; line: number; isUndotted?: boolean } | undefined
  for await (const { type, owner, origin, line } of resourceRecords(file.text(), null)) {
    if (origin) apex ??= { name: origin, line }
    if (type !== 'SOA') continue
    const fromName = /^db\.(.+)$|^(.+)\.(?:zone|db)(?:\.signed)?(?:\.gz)?$/.exec(file.name)?.slice(1).join('')
    apex =
      owner === '@'
        ? { name: origin ?? fromName ?? '', line }
        : { name: owner, line, isUndotted: !owner.endsWith('.') }
    break
  }
  if (!apex) unreadable(null, 'The zone file has no SOA record')
  const zone =
    (apex.name === ROOT ? ROOT : asciiName(apex.name)) ??
    unreadable(apex.line, 'The file does not name its zone. Start it with $ORIGIN')
  // A file that names its zone without the last dot writes all its names in full.
  return { zone, line: apex.line, origin: zone === ROOT || apex.isUndotted ? ROOT : `${zone}.` }
}

/** What to keep of a record, or why it is skipped, or null when that goes without saying. */
function interpret(
  { line, owner: spelt, type, data, origin }: ResourceRecord,
  zone: string,
): Kept | string | null {
  if (!/^[A-Z][A-Z\d-]*$/.test(type) || data.length === 0)
    refuse('INVALID', 'Expected a name, a type and its data')
  if (!['NS', 'DS', 'A', 'AAAA'].includes(type)) return type === 'SOA' ? null : `${type} records are skipped`
  const owner = spelt === ROOT ? ROOT : asciiName(spelt)
  const [first = ''] = data
  if (type === 'A' || type === 'AAAA') {
    const value =
      data.length === 1 && first.includes(':') === (type === 'AAAA') ? canonicalAddress(first) : null
    if (!value) refuse('INVALID', `${quoted(data.join(' '))} is not an IPv${type === 'A' ? 4 : 6} address`)
    return owner === null ? null : { line, owner, type: 'A', value }
  }
  if (owner === zone) return null
  if (!owner && /[*_]/.test(spelt)) return 'Delegations of wildcards and service names are skipped'
  if (!owner) refuse('INVALID', `${quoted(spelt)} is not a domain name`)
  if (zone === ROOT ? owner.includes('.') : !owner.endsWith(`.${zone}`))
    return 'Names outside the zone are skipped'
  if (type === 'DS') return { line, owner, type, value: JSON.stringify(parseDs(data)) }
  const host = data.length === 1 ? asciiName(absolute(first, origin)) : null
  return {
    line,
    owner,
    type: 'NS',
    value: host ?? refuse('INVALID', `${quoted(data.join(' '))} is not a host name`),
  }
}

function parseDs([keyTag, algorithm = '', digestType, ...digest]: string[]): z.output<typeof dsRecord> {
  return parseInput(dsRecord, {
    keyTag: Number(keyTag),
    algorithm: ALGORITHMS[algorithm.toUpperCase()] ?? Number(algorithm),
    digestType: Number(digestType),
    digest: digest.join(''),
  })
}
