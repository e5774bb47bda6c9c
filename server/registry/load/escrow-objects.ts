import type { XmlElement } from '../../platform/text/xml.ts'
import { DISCLOSABLE, type Disclosable, type Fields } from '../objects/fields.ts'

// The objects of RFC 9022 as lines of the load format. What they hold is checked afterwards, like any line.

const tidy = (text: string): string => text.trim().replace(/\s+/g, ' ')

export const token = (element: XmlElement | undefined, ...path: string[]): string | undefined =>
  tidy(element?.at(...path)?.text ?? '') || undefined

export const tokens = (element: XmlElement | undefined, ...path: string[]): string[] =>
  element?.all(...path).flatMap(({ text }) => tidy(text) || []) ?? []

/** Deposits are in UTC, whether or not they say so. */
function instant(element: XmlElement, name: string): string | undefined {
  const spelt = token(element, name)
  return spelt && /T[\d:.]+$/.test(spelt) ? `${spelt}Z` : spelt
}

function day(time: string | undefined): string | undefined {
  const isInstant = time?.includes('T') && !Number.isNaN(Date.parse(time))
  return time && isInstant ? new Date(time).toISOString().slice(0, 10) : time
}

function phone(element: XmlElement, name: string): string | null {
  const number = token(element, name)
  const extension = element.at(name)?.attributes.x?.trim()
  return number ? number + (extension ? `x${extension}` : '') : null
}

/** The local spelling, where there is one beside the international. */
const postalInfo = (element: XmlElement): XmlElement | undefined =>
  element.all('postalInfo').find(({ attributes }) => attributes.type === 'loc') ?? element.at('postalInfo')

function reachability(element: XmlElement): Fields {
  const address = postalInfo(element)?.at('addr')
  const part = (name: string): string | null => token(address, name) ?? null
  return {
    address: {
      street: tokens(address, 'street'),
      city: part('city'),
      region: part('sp'),
      postalCode: part('pc'),
      country: part('cc'),
    },
    phone: phone(element, 'voice'),
    fax: phone(element, 'fax'),
    email: token(element, 'email') ?? null,
  }
}

const provenance = (element: XmlElement): Fields => ({
  registrar: token(element, 'clID'),
  creator: token(element, 'crRr') ?? null,
  changed: instant(element, 'upDate') ?? null,
  transferred: instant(element, 'trDate') ?? null,
})

const DISCLOSE_NAMES: Partial<Record<string, Disclosable>> = {
  name: 'name',
  org: 'organization',
  addr: 'address',
  voice: 'phone',
  fax: 'fax',
  email: 'email',
}

/** A deposit lists exceptions to the registry's policy, so they are applied to our defaults. */
function disclose(contact: XmlElement, hasOrganization: boolean): Disclosable[] | null {
  const exceptions = contact.all('disclose')
  if (exceptions.length === 0) return null
  const flagged = (flag: RegExp): (Disclosable | undefined)[] =>
    exceptions
      .filter(({ attributes }) => flag.test(attributes.flag?.trim() ?? ''))
      .flatMap(({ children }) => children.map(({ name }) => DISCLOSE_NAMES[name]))
  const shown = ['name', 'organization', hasOrganization && 'address', ...flagged(/^(1|true)$/)]
  const hidden = flagged(/^(0|false)$/)
  // The organisation stands in for a missing name.
  if (hidden.includes('organization') && !token(postalInfo(contact), 'name')) hidden.push('name')
  return DISCLOSABLE.filter((field) => shown.includes(field) && !hidden.includes(field))
}

export function contactOf(element: XmlElement): Fields {
  const organization = token(postalInfo(element), 'org') ?? null
  return {
    handle: token(element, 'id'),
    name: token(postalInfo(element), 'name') ?? organization ?? undefined,
    organization,
    ...reachability(element),
    disclose: disclose(element, organization !== null),
    created: instant(element, 'crDate') ?? null,
    ...provenance(element),
  }
}

export const registrarOf = (element: XmlElement): Fields => ({
  handle: token(element, 'id'),
  name: token(element, 'name'),
  url: token(element, 'url') ?? null,
  ...reachability(element),
})

export const contactsOf = (domain: XmlElement, type: string): string[] =>
  domain
    .all('contact')
    .flatMap((each) => (each.attributes.type === type ? tidy(each.text).toUpperCase() : []))

export function domainOf(element: XmlElement): Fields {
  const registrant = token(element, 'registrant')
  return {
    registrant,
    // A thin deposit says nothing of contacts, which is not to say that there are none.
    admins: registrant || element.at('contact') ? contactsOf(element, 'admin') : undefined,
    ds: element.all('secDNS', 'dsData').map((ds) => ({
      keyTag: Number(token(ds, 'keyTag')),
      algorithm: Number(token(ds, 'alg')),
      digestType: Number(token(ds, 'digestType')),
      digest: token(ds, 'digest'),
    })),
    registered: instant(element, 'crDate'),
    expires: day(instant(element, 'exDate')),
    ...provenance(element),
  }
}

export const dnskeysOf = (domain: XmlElement): Fields[] =>
  domain.all('secDNS', 'keyData').map((key) => ({
    flags: Number(token(key, 'flags')),
    protocol: Number(token(key, 'protocol')),
    algorithm: Number(token(key, 'alg')),
    key: token(key, 'pubKey')?.replaceAll(' ', ''),
  }))
