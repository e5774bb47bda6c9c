import type { Call } from '../../access/viewer.ts'
import { asnIn, networkByAsn, visibleContactPoints } from '../../directory/records/read.ts'
import { refuse } from '../../platform/refusal.ts'
import { jcard } from './jcard.ts'
import type { Rdap, RdapObject } from './objects.ts'

const ROLES: Partial<Record<string, string>> = {
  Abuse: 'abuse',
  NOC: 'noc',
  Technical: 'technical',
  Maintenance: 'technical',
}

/** A network of the directory, with its organisation and the contact points that the viewer may see. */
export async function autnum(call: Call, rdap: Rdap, key: string): Promise<RdapObject> {
  const asn = asnIn(key) ?? refuse('INVALID', 'That is not an AS number')
  const network = (await networkByAsn(call.db, asn)) ?? refuse('NOT_FOUND', 'There is no such network')
  const organization = await call.db.organization.findUniqueOrThrow({ where: { id: network.organizationId } })
  const entity = (role: string, card: Parameters<typeof jcard>[0]): RdapObject => ({
    objectClassName: 'entity',
    roles: [role],
    vcardArray: jcard(card),
  })
  return {
    objectClassName: 'autnum',
    handle: `AS${asn}`,
    startAutnum: asn,
    endAutnum: asn,
    name: network.name,
    country: organization.country ?? undefined,
    status: ['active'],
    links: rdap.links(`autnum/${asn}`),
    entities: [
      entity('registrant', { name: organization.name, address: organization, url: organization.website }),
      ...(await visibleContactPoints(call, network)).map(({ role, name, email, phone }) =>
        entity(ROLES[role] ?? 'administrative', { name: name ?? role, email, phone }),
      ),
    ],
  }
}
