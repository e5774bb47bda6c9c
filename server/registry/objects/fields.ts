import { z } from 'zod'
import { clearable, emailAddress, line } from '../../platform/input.ts'
import { addressInput } from '../address.ts'
import { domainName, handle } from '../names.ts'
import { spelledDate } from '../period.ts'
import { dnskey, dsRecord, hosts, setOf } from './dns.ts'
import type { ObjectType } from './kinds.ts'
import { statesFor } from './states.ts'

export const DISCLOSABLE = [
  'name',
  'organization',
  'address',
  'phone',
  'fax',
  'email',
  'notifyEmail',
  'vatId',
  'identification',
] as const

export type Disclosable = (typeof DISCLOSABLE)[number]

const IDENTIFICATION_TYPES = ['birthDate', 'idCard', 'passport', 'companyId', 'other'] as const

export const MOST_CONTACTS = 100

const oneOf = <Value extends string>(values: readonly Value[]): z.ZodType<Value> =>
  z.enum(values, `Expected one of ${values.join(', ')}`)

const identification = z.discriminatedUnion(
  'type',
  [
    z.strictObject({ type: z.literal('birthDate'), value: spelledDate }),
    z.strictObject({ type: z.enum(IDENTIFICATION_TYPES).exclude(['birthDate']), value: line(64) }),
  ],
  `Expected a type, one of ${IDENTIFICATION_TYPES.join(', ')}, and a value`,
)

export type Identification = z.output<typeof identification>

const contacts = setOf(handle, MOST_CONTACTS).optional()

/** What a mutation may set, apart from the key. */
export const EDITABLE = {
  domain: {
    registrant: clearable(handle),
    admins: contacts,
    nsset: clearable(handle),
    keyset: clearable(handle),
    ds: setOf(dsRecord, 20).optional(),
    expires: clearable(spelledDate),
  },
  contact: {
    name: line().optional(),
    organization: clearable(line()),
    address: addressInput.optional(),
    phone: clearable(line(64)),
    fax: clearable(line(64)),
    email: clearable(emailAddress),
    notifyEmail: clearable(emailAddress),
    vatId: clearable(line(32)),
    identification: identification.nullish(),
    disclose: setOf(oneOf(DISCLOSABLE), 20).nullish(),
  },
  nsset: { hosts: hosts.optional(), techContacts: contacts },
  keyset: {
    dnskeys: setOf(dnskey, 20)
      .refine((keys) => keys.length > 0, 'At least one key')
      .optional(),
    techContacts: contacts,
  },
}

export const KEYS = {
  domain: { name: domainName },
  contact: { handle },
  nsset: { handle },
  keyset: { handle },
}

export function stateList(type: ObjectType): z.ZodType<ReturnType<typeof statesFor>> {
  const possible = statesFor(type)
  return z.array(oneOf(possible)).transform((given) => possible.filter((state) => given.includes(state)))
}

const TIME = /[T ](\d\d?):(\d\d(?::\d\d(?:\.\d+)?)?) ?(?:Z|UTC|GMT|([+-]\d\d)(?::?(\d\d))?)?$/i

/** A date, perhaps with a time. With no offset it is in UTC. */
function readInstant(spelt: string): string | null {
  const [time = '', hour = '0', rest = '00', hoursAhead = '+00', minutesAhead = '00'] = TIME.exec(spelt) ?? []
  const day = spelt.slice(0, spelt.length - time.length)
  // A date's reader would pass over a time that is spelt in some other way.
  const date = day.includes(':') ? undefined : spelledDate.safeParse(day).data
  if (!date) return null
  const read = new Date(`${date}T${hour.padStart(2, '0')}:${rest}${hoursAhead}:${minutesAhead}`)
  return read.getUTCFullYear() <= 9999 ? read.toISOString() : null
}

const instant = z
  .string()
  .trim()
  .max(100, 'Too long for a time')
  .transform(readInstant)
  .pipe(z.string('Expected a date such as 2026-01-31, or a time such as 2026-01-31T09:30:00Z'))

const lineOf = (type: ObjectType): z.ZodType<Fields> =>
  z.strictObject({
    ...KEYS[type],
    ...EDITABLE[type],
    registrar: clearable(handle),
    creator: clearable(handle),
    ...(type === 'domain'
      ? { registered: clearable(instant) }
      : { created: clearable(instant), unlinked: instant.optional() }),
    changed: clearable(instant),
    transferred: clearable(instant),
    states: stateList(type).optional(),
  })

/** Checked fields of one object, named as in the load format. One that is absent is to stay as it is. */
export type Fields = Record<string, unknown>

/** What a load may set: also the past, and handles and keys that a mutation would not accept as new. */
export const LOADABLE: Record<ObjectType, z.ZodType<Fields>> = {
  domain: lineOf('domain'),
  contact: lineOf('contact'),
  nsset: lineOf('nsset'),
  keyset: lineOf('keyset'),
}
