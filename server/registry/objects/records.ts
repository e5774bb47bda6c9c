import type { CalendarDate } from '../../platform/calendar.ts'
import type { ObjectState } from '../../platform/database.ts'
import type { Dnskey, DsRecord, Host } from './dns.ts'
import type { Disclosable, Identification } from './fields.ts'
import type { State } from './states.ts'

// Objects whole, as stored. What leaves the server goes through `disclose` first.

export interface Sponsor {
  id: number
  ownerId: number | null
  handle: string
  name: string
}

export interface Address {
  street: string[]
  city: string | null
  region: string | null
  postalCode: string | null
  country: string | null
}

interface Common {
  id: number
  /** A domain's name, or another object's handle. */
  handle: string
  registrar: Sponsor | null
  creatorId: number | null
  /** Times are in RFC 3339. */
  created: string | null
  changed: string | null
  transferred: string | null
  stored: ObjectState[]
  derived: State[]
}

export interface ContactRecord extends Common {
  type: 'contact'
  name: string
  organization: string | null
  address: Address
  phone: string | null
  fax: string | null
  email: string | null
  notifyEmail: string | null
  vatId: string | null
  identification: Identification | null
  disclose: Disclosable[] | null
}

export interface NssetRecord extends Common {
  type: 'nsset'
  hosts: Host[]
  techContacts: string[]
}

export interface KeysetRecord extends Common {
  type: 'keyset'
  dnskeys: Dnskey[]
  techContacts: string[]
}

export interface DomainRecord extends Common {
  type: 'domain'
  expires: CalendarDate | null
  ds: DsRecord[]
  registrant: ContactRecord | null
  admins: ContactRecord[]
  nsset: NssetRecord | null
  keyset: KeysetRecord | null
}

export interface Records {
  domain: DomainRecord
  contact: ContactRecord
  nsset: NssetRecord
  keyset: KeysetRecord
}

export type ObjectRecord = Records[keyof Records]

export const statesOf = ({ stored, derived }: ObjectRecord): State[] => [...stored, ...derived]
