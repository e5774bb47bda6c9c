export const OBJECT_TYPES = ['domain', 'contact', 'nsset', 'keyset'] as const

export type ObjectType = (typeof OBJECT_TYPES)[number]

/** A domain by its name, or another object by its handle. */
export interface ObjectKey {
  type: ObjectType
  handle: string
}

export type Referable = 'registrar' | 'contact' | 'nsset' | 'keyset'

/** How one type of object is stored. Fields are named as in the load format. */
interface Kind {
  table: string
  /** The field, and the column, that identifies an object. */
  key: 'name' | 'handle'
  /** Field to column. The parts of an address count as fields. */
  columns: Record<string, string>
  /** Field to what it names. The column is the field's name with `_id`. */
  references: Record<string, Referable>
  /** The field that lists its contacts, and the table that holds the list. */
  contacts?: { field: 'admins' | 'techContacts'; table: string }
}

const COLUMNS = { changed: 'updated_at', transferred: 'transferred_at', states: 'states' }
const LINKED_COLUMNS = { created: 'created_at', ...COLUMNS, unlinked: 'unlinked_at' }
const REGISTRARS = { registrar: 'registrar', creator: 'registrar' } as const

export const KINDS: Record<ObjectType, Kind> = {
  domain: {
    table: 'domains',
    key: 'name',
    columns: { ds: 'ds', registered: 'created_at', expires: 'expires', ...COLUMNS },
    references: { ...REGISTRARS, registrant: 'contact', nsset: 'nsset', keyset: 'keyset' },
    contacts: { field: 'admins', table: 'domain_admins' },
  },
  contact: {
    table: 'contacts',
    key: 'handle',
    columns: {
      name: 'name',
      organization: 'organization',
      street: 'street',
      city: 'city',
      region: 'region',
      postalCode: 'postal_code',
      country: 'country',
      phone: 'phone',
      fax: 'fax',
      email: 'email',
      notifyEmail: 'notify_email',
      vatId: 'vat_id',
      identification: 'identification',
      disclose: 'disclose',
      ...LINKED_COLUMNS,
    },
    references: REGISTRARS,
  },
  nsset: {
    table: 'nssets',
    key: 'handle',
    columns: { hosts: 'hosts', ...LINKED_COLUMNS },
    references: REGISTRARS,
    contacts: { field: 'techContacts', table: 'nsset_contacts' },
  },
  keyset: {
    table: 'keysets',
    key: 'handle',
    columns: { dnskeys: 'dnskeys', ...LINKED_COLUMNS },
    references: REGISTRARS,
    contacts: { field: 'techContacts', table: 'keyset_contacts' },
  },
}

/** The path of the grants on a type, such as `registry.domains`. */
export const pathOf = (type: ObjectType): string => `registry.${KINDS[type].table}`

/** Registering and renewing are what registrars pay for, so owning a registrar gives neither. */
export const REGISTRATIONS = pathOf('domain')
