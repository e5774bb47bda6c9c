import type { Say } from '../../platform/branding.ts'
import type { Address } from '../../registry/objects/records.ts'
import type { State } from '../../registry/objects/states.ts'
import type { View } from '../disclosure.ts'
import type { Match } from '../lookup.ts'

// FRED's layout, which existing clients parse: the keys, their order and the column of the values are fixed.

type Value = string | null | undefined
type Row = [key: string, value: Value | Value[]]

/** A value that could break its line could forge the next. */
export const oneLine = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')

const day = (time: Value): Value => time && `${time.slice(8, 10)}.${time.slice(5, 7)}.${time.slice(0, 4)}`
const instant = (time: Value): Value => time && `${day(time)} ${time.slice(11, 19)}`

const addressRow = (address: Address | null): Row => [
  'address',
  address && [...address.street, address.city, address.postalCode, address.region, address.country],
]

const closingRows = ({ registrar, created, changed }: View): Row[] => [
  ['registrar', registrar?.handle],
  ['created', instant(created)],
  ['changed', instant(changed)],
]

function rowsOf(match: Match, label: Say<State>): Row[] {
  switch (match.type) {
    case 'domain':
      return [
        ['registrant', match.registrant?.handle],
        ['admin-c', match.admins.map(({ handle }) => handle)],
        ['nsset', match.nsset?.handle],
        ['keyset', match.keyset?.handle],
        ['registrar', match.registrar?.handle],
        ['status', match.states.map((state) => label(state))],
        ['registered', instant(match.created)],
        ['changed', instant(match.changed)],
        ['expire', day(match.expires)],
      ]
    case 'contact':
      return [
        ['org', match.organization],
        ['name', match.name],
        addressRow(match.address),
        ['phone', match.phone],
        ['fax-no', match.fax],
        ['e-mail', match.email],
        ...closingRows(match),
      ]
    case 'nsset':
      return [
        [
          'nserver',
          match.hosts.map(({ name, addresses }) =>
            addresses.length > 0 ? `${name} (${addresses.join(', ')})` : name,
          ),
        ],
        ['tech-c', match.techContacts],
        ...closingRows(match),
      ]
    case 'keyset':
      return [
        [
          'dnskey',
          match.dnskeys.map(
            ({ flags, protocol, algorithm, key }) => `${flags} ${protocol} ${algorithm} ${key}`,
          ),
        ],
        ['tech-c', match.techContacts],
        ...closingRows(match),
      ]
    case 'registrar':
      return [
        ['org', match.organization ?? match.name],
        ['url', match.url],
        ['phone', match.phone],
        addressRow(match.address),
      ]
  }
}

export function layOut(match: Match, label: Say<State>): string {
  const rows: Row[] = [[match.type, match.handle], ...rowsOf(match, label)]
  return rows
    .flatMap(([key, values]) =>
      [values].flat().flatMap((value) => (value ? `${`${key}:`.padEnd(14)}${oneLine(value)}\n` : [])),
    )
    .join('')
}
