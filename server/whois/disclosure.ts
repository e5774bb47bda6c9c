import { can, isKnown, type Viewer } from '../access/viewer.ts'
import type { CalendarDate } from '../platform/calendar.ts'
import type { Dnskey, DsRecord, Host } from '../registry/objects/dns.ts'
import { DISCLOSABLE, type Disclosable } from '../registry/objects/fields.ts'
import type { ObjectType } from '../registry/objects/kinds.ts'
import {
  statesOf,
  type ContactRecord,
  type DomainRecord,
  type KeysetRecord,
  type NssetRecord,
  type ObjectRecord,
  type Records,
  type Sponsor,
} from '../registry/objects/records.ts'
import type { State } from '../registry/objects/states.ts'
import { objectPaths } from '../registry/ownership.ts'

// The one place that decides what a viewer sees of an object. Every face is drawn from these views.

interface Common {
  handle: string
  registrar: Sponsor | null
  creatorId: number | null
  created: string | null
  changed: string | null
  transferred: string | null
  states: State[]
}

export interface ContactView extends Common, Nullable<Pick<ContactRecord, Disclosable>> {
  type: 'contact'
  isLinked: boolean
  /** What the public may not see, whether or not it has a value. */
  hiddenFields: Disclosable[]
  /** Whether this viewer is shown those too. */
  isWhole: boolean
}

export interface NssetView extends Common {
  type: 'nsset'
  hosts: Host[]
  techContacts: string[]
}

export interface KeysetView extends Common {
  type: 'keyset'
  dnskeys: Dnskey[]
  techContacts: string[]
}

export interface DomainView extends Common {
  type: 'domain'
  /** The public sees only its name. */
  isWithheld: boolean
  expires: CalendarDate | null
  ds: DsRecord[]
  registrant: ContactView | null
  admins: ContactView[]
  nsset: NssetView | null
  keyset: KeysetView | null
}

export interface Views {
  domain: DomainView
  contact: ContactView
  nsset: NssetView
  keyset: KeysetView
}

export type View = Views[ObjectType]

type Nullable<Fields> = { [Name in keyof Fields]: Fields[Name] | null }

export const seesHidden = (viewer: Viewer, record: ObjectRecord): boolean =>
  isKnown(viewer) && can(viewer, 'read', objectPaths(record))

const common = (record: ObjectRecord): Common => ({
  handle: record.handle,
  registrar: record.registrar,
  creatorId: record.creatorId,
  created: record.created,
  changed: record.changed,
  transferred: record.transferred,
  states: statesOf(record),
})

const nothingBut = (handle: string, registrar: Sponsor | null, states: State[]): Common => ({
  handle,
  registrar,
  creatorId: null,
  created: null,
  changed: null,
  transferred: null,
  states,
})

export const disclosedFields = ({ disclose, organization }: ContactRecord): Disclosable[] =>
  disclose ?? (organization ? ['name', 'organization', 'address'] : ['name', 'organization'])

function contact(viewer: Viewer, record: ContactRecord): ContactView {
  const isLinked = record.derived.includes('linked')
  const disclosed = isLinked ? disclosedFields(record) : []
  const seesAll = seesHidden(viewer, record)
  const shown = <Field extends Disclosable>(field: Field): ContactRecord[Field] | null =>
    seesAll || disclosed.includes(field) ? record[field] : null
  return Object.assign(
    isLinked || seesAll ? common(record) : nothingBut(record.handle, record.registrar, []),
    {
      type: 'contact' as const,
      isLinked,
      hiddenFields: DISCLOSABLE.filter((field) => !disclosed.includes(field)),
      isWhole: seesAll,
      name: shown('name'),
      organization: shown('organization'),
      address: shown('address'),
      phone: shown('phone'),
      fax: shown('fax'),
      email: shown('email'),
      notifyEmail: shown('notifyEmail'),
      vatId: shown('vatId'),
      identification: shown('identification'),
    },
  )
}

const nsset = (_viewer: Viewer, record: NssetRecord): NssetView =>
  Object.assign(common(record), { type: record.type, hosts: record.hosts, techContacts: record.techContacts })

const keyset = (_viewer: Viewer, record: KeysetRecord): KeysetView =>
  Object.assign(common(record), {
    type: record.type,
    dnskeys: record.dnskeys,
    techContacts: record.techContacts,
  })

function domain(viewer: Viewer, record: DomainRecord): DomainView {
  const { type, handle } = record
  const isWithheld = record.derived.includes('deleteCandidate')
  if (isWithheld && !seesHidden(viewer, record)) {
    const unlinked = { registrant: null, admins: [], nsset: null, keyset: null }
    return {
      ...nothingBut(handle, null, ['deleteCandidate']),
      type,
      isWithheld,
      expires: null,
      ds: [],
      ...unlinked,
    }
  }
  return Object.assign(common(record), {
    type,
    isWithheld,
    expires: record.expires,
    ds: record.ds,
    registrant: record.registrant && contact(viewer, record.registrant),
    admins: record.admins
      .map((admin) => contact(viewer, admin))
      .sort((a, b) => (a.handle < b.handle ? -1 : 1)),
    nsset: record.nsset && nsset(viewer, record.nsset),
    keyset: record.keyset && keyset(viewer, record.keyset),
  })
}

const RULES: { [Type in ObjectType]: (viewer: Viewer, record: Records[Type]) => Views[Type] } = {
  domain,
  contact,
  nsset,
  keyset,
}

export const disclose = <Type extends ObjectType>(viewer: Viewer, record: Records[Type]): Views[Type] =>
  RULES[record.type as Type](viewer, record)
