import { batchesOf } from '../../platform/cursor.ts'
import { Prisma } from '../../platform/database.ts'
import type { Place } from '../../platform/load-report.ts'
import { Spool } from '../../platform/spool.ts'
import { ROOT } from '../names.ts'
import { MOST_CONTACTS, type Fields } from '../objects/fields.ts'
import { placeName, type ZoneRule } from '../placement.ts'
import { GENERATED_PREFIX, generatedHandle } from './generated-handle.ts'
import type { Staging } from './staging.ts'

/** A domain that lists its name servers itself, as in a zone file or a deposit. */
interface Delegation {
  zone: string
  place: Place
  fields: Fields & { name: string }
  hosts: string[]
  techContacts: string[]
}

interface NssetUse {
  handle: string
  place: Place
  hosts: string[]
  contact: string | null
}

interface Generated {
  handle: string
  place: [file: number, line: number]
  hosts: unknown
  given: string[] | null
  stored: string[]
}

/** Turns delegations into domains, with one nsset for each distinct set of name servers. */
export class Delegations {
  /** Each zone that was named, with the most labels seen below it. */
  readonly zones = new Map<string, { place: Place; labels: number }>()
  /** A full deposit tells all technical contacts, so those stored before are dropped. */
  tellsAllContacts = false

  private constructor(
    readonly staging: Staging,
    private readonly uses: Spool<NssetUse>,
    private readonly storedZones: readonly ZoneRule[],
  ) {}

  static async open(staging: Staging): Promise<Delegations> {
    const uses = await Spool.open<NssetUse>(staging.call.db, 'nsset_uses', {
      handle: ['text', ({ handle }) => handle],
      file: ['int', ({ place }) => place.file],
      line: ['int', ({ place }) => place.line],
      hosts: ['text', ({ hosts }) => hosts.join(' ')],
      contact: ['text', ({ contact }) => contact],
    })
    return new Delegations(staging, uses, await staging.call.db.zone.findMany())
  }

  addZone(name: string, place: Place, labels = 1): void {
    if (labels > (this.zones.get(name)?.labels ?? 0)) this.zones.set(name, { place, labels })
  }

  async add({ zone, place, fields, hosts, techContacts }: Delegation): Promise<void> {
    const isInSubzone = placeName(this.storedZones, fields.name)?.zone.name.endsWith(`.${zone}`)
    if (zone !== ROOT && fields.name.endsWith(`.${zone}`) && !isInSubzone)
      this.addZone(zone, place, fields.name.split('.').length - zone.split('.').length)
    const handle = hosts.length > 0 ? generatedHandle(hosts) : null
    await this.staging.add('domain', place, { ...fields, nsset: handle }, true)
    if (!handle) {
      if (techContacts.length > 0)
        this.staging.report.note(place, 'With no name servers, technical contacts are skipped')
      return
    }
    const names = [...new Set(hosts)].sort()
    for (const contact of techContacts.length > 0 ? techContacts : [null])
      await this.uses.add({ handle, place, hosts: names, contact })
  }

  /** Brings the stored nssets with these hosts up to date as well, though no domain of the load names them. */
  async refresh(hosts: readonly string[], place: Place): Promise<void> {
    const patterns = hosts.map((name) => JSON.stringify([{ name }]))
    const stored = await this.staging.call.db.$queryRaw<{ handle: string; hosts: { name: string }[] }[]>`
      SELECT handle, hosts FROM nssets
      WHERE hosts @> ANY (${patterns}::text[]::jsonb[]) AND starts_with(handle, ${GENERATED_PREFIX})`
    for (const { handle, hosts } of stored)
      await this.uses.add({ handle, place, hosts: hosts.map(({ name }) => name), contact: null })
  }

  /** Stages the nssets, now that all their glue is known. */
  async finish(): Promise<void> {
    await this.uses.settle()
    const { call, report } = this.staging
    const nssets = Prisma.sql`
      SELECT json_build_object(
        'handle', handle, 'place', place, 'given', given,
        'hosts', (SELECT json_agg(json_build_object(
                    'name', name, 'addresses', ARRAY(SELECT DISTINCT address FROM glue WHERE host = name)))
                  FROM string_to_table(used.hosts, ' ') name),
        'stored', ARRAY(SELECT contacts.handle FROM nssets JOIN nsset_contacts ON nsset_id = nssets.id
                        JOIN contacts ON contacts.id = contact_id WHERE nssets.handle = used.handle))::text
      FROM (SELECT handle, min(ARRAY[file, line]) AS place, min(hosts) AS hosts,
                   array_agg(DISTINCT contact) FILTER (WHERE contact IS NOT NULL) AS given
            FROM nsset_uses GROUP BY handle) used`
    for await (const batch of batchesOf<Generated>(call.db, nssets)) {
      for (const {
        handle,
        hosts,
        given,
        stored,
        place: [file, line],
      } of batch) {
        const contacts = given && [...new Set([...(this.tellsAllContacts ? [] : stored), ...given])]
        if (contacts && contacts.length > MOST_CONTACTS)
          report.note({ file, line }, `An nsset keeps only ${MOST_CONTACTS} of its technical contacts`)
        const fields = { handle, hosts, created: null, techContacts: contacts?.slice(0, MOST_CONTACTS) }
        await this.staging.add('nsset', { file, line }, fields, true)
      }
    }
  }
}
