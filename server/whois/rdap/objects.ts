import { unicodeName } from '../../registry/names.ts'
import type { Host } from '../../registry/objects/dns.ts'
import type { State } from '../../registry/objects/states.ts'
import type { PublicRegistrar } from '../../registry/public-registrars.ts'
import type { ContactView, DomainView, KeysetView, NssetView, View } from '../disclosure.ts'
import { jcard, redactions } from './jcard.ts'

export const MEDIA_TYPE = 'application/rdap+json'

const STATUSES: Partial<Record<State, string>> = {
  serverDeleteProhibited: 'server delete prohibited',
  serverRenewProhibited: 'server renew prohibited',
  serverTransferProhibited: 'server transfer prohibited',
  serverUpdateProhibited: 'server update prohibited',
  clientDeleteProhibited: 'client delete prohibited',
  clientRenewProhibited: 'client renew prohibited',
  clientTransferProhibited: 'client transfer prohibited',
  clientUpdateProhibited: 'client update prohibited',
  serverBlocked: 'locked',
  serverOutzoneManual: 'server hold',
  validatedContact: 'validated',
  contactPassedManualVerification: 'validated',
  linked: 'associated',
  outzone: 'inactive',
  deleteCandidate: 'pending delete',
}

/** JSON leaves an undefined member out. */
const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined)

export type RdapObject = Record<string, unknown>

/** Draws views as the objects of RFC 9083, with links below `base`. */
export class Rdap {
  constructor(private readonly base: string) {}

  domain(domain: DomainView, path = '$'): RdapObject {
    const { handle, registrant, admins, nsset, keyset, ds } = domain
    const contacts = [
      ...(registrant ? [{ contact: registrant, role: 'registrant' }] : []),
      ...admins.map((contact) => ({ contact, role: 'administrative' })),
    ]
    // A delete candidate has an expiry, so without one it is withheld, and not to be called unsigned.
    const isShown = !domain.isWithheld || domain.expires !== null
    return {
      ...this.#object('domain', domain),
      ...this.#names(handle),
      nameservers: nsset?.hosts.map((host) => this.nameserver(host)),
      secureDNS: isShown
        ? {
            delegationSigned: ds.length > 0 || keyset !== null,
            dsData: unlessEmpty(ds),
            keyData: keyset ? keysOf(keyset) : undefined,
          }
        : undefined,
      entities: unlessEmpty([
        ...contacts.map(({ contact, role }) => ({
          ...this.#entity(contact.handle),
          roles: [role],
          vcardArray: jcard(contact),
        })),
        ...this.#sponsor(domain),
      ]),
      fred_nsset: nsset ? this.set(nsset) : undefined,
      fred_keyset: keyset ? this.set(keyset) : undefined,
      redacted: unlessEmpty(
        contacts.flatMap(({ contact, role }, index) =>
          this.#redactions(contact, `${path}.entities[${index}]`, role),
        ),
      ),
    }
  }

  nameserver({ name, addresses }: Host): RdapObject {
    const [v4, v6] = [false, true].map((isV6) =>
      unlessEmpty(addresses.filter((each) => each.includes(':') === isV6)),
    )
    return {
      objectClassName: 'nameserver',
      handle: name,
      ...this.#names(name),
      ipAddresses: addresses.length > 0 ? { v4, v6 } : undefined,
      links: this.links(`nameserver/${name}`),
    }
  }

  contact(contact: ContactView): RdapObject {
    return {
      ...this.#object('entity', contact),
      vcardArray: jcard(contact),
      entities: unlessEmpty(this.#sponsor(contact)),
      redacted: unlessEmpty(this.#redactions(contact, '$')),
    }
  }

  registrar(registrar: PublicRegistrar): RdapObject {
    return { ...this.#entity(registrar.handle), roles: ['registrar'], vcardArray: jcard(registrar) }
  }

  set(set: NssetView | KeysetView): RdapObject {
    return {
      ...this.#object(`fred_${set.type}`, set),
      ...(set.type === 'nsset'
        ? { nameservers: set.hosts.map((host) => this.nameserver(host)) }
        : { dns_keys: keysOf(set) }),
      entities: unlessEmpty([
        ...this.#sponsor(set),
        ...set.techContacts.map((handle) => ({ ...this.#entity(handle), roles: ['technical'] })),
      ]),
    }
  }

  links(path: string): object[] {
    const href = `${this.base}/${path}`
    return [{ value: href, rel: 'self', href, type: MEDIA_TYPE }]
  }

  #identity(objectClassName: string, handle: string): RdapObject {
    return {
      objectClassName,
      handle,
      links: this.links(`${objectClassName}/${encodeURIComponent(handle).replaceAll('%3A', ':')}`),
    }
  }

  #entity(handle: string): RdapObject {
    return this.#identity('entity', handle)
  }

  #object(objectClassName: string, view: View): RdapObject {
    const status = [...new Set(view.states.flatMap((state) => STATUSES[state] ?? []))]
    const times = {
      registration: view.created,
      'last changed': view.changed,
      transfer: view.transferred,
      expiration: view.type === 'domain' && view.expires && `${view.expires}T00:00:00+00:00`,
    }
    const isWithheld = view.type === 'contact' && !view.isLinked && !view.isWhole
    return {
      ...this.#identity(objectClassName, view.handle),
      status: isWithheld ? undefined : (unlessEmpty(status) ?? ['active']),
      events: unlessEmpty(
        Object.entries(times).flatMap(([eventAction, eventDate]) =>
          eventDate ? { eventAction, eventDate } : [],
        ),
      ),
    }
  }

  #names(ldhName: string): RdapObject {
    return { ldhName, unicodeName: ldhName.includes('xn--') ? unicodeName(ldhName) : undefined }
  }

  #sponsor({ registrar }: View): RdapObject[] {
    return registrar
      ? [
          {
            ...this.#entity(registrar.handle),
            roles: ['registrar'],
            vcardArray: jcard({ name: registrar.name }),
          },
        ]
      : []
  }

  #redactions({ hiddenFields, isWhole }: ContactView, path: string, role?: string): object[] {
    return isWhole ? [] : redactions(hiddenFields, path, role)
  }
}

const keysOf = ({ dnskeys }: KeysetView): object[] =>
  dnskeys.map(({ flags, protocol, algorithm, key }) => ({ flags, protocol, algorithm, publicKey: key }))
