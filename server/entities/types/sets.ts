import { or } from '../../platform/conditions.ts'
import type { KeysetView, NssetView } from '../../whois/disclosure.ts'
import { CRITERIA } from '../../whois/search.ts'
import type { Field, Filter } from '../definition.ts'
import { asLines, DNSKEY, HOST } from './dns-lines.ts'
import { HANDLE, objectEntity, registrationFields } from './object.ts'

const techContacts = (type: 'nsset' | 'keyset'): Field<NssetView | KeysetView> => ({
  name: 'techContacts',
  label: ['Technical contacts', 'Technické kontakty'],
  type: 'entity_link',
  entity: 'contact',
  multiple: true,
  isPublic: true,
  read: (row) => row.techContacts.map((handle) => ({ value: handle, label: handle })),
  trail: { table: `${type}_contacts`, column: 'contact_id', refers: ['contacts', 'handle'] },
})

const techFilter = (type: 'nsset' | 'keyset'): Filter => ({
  name: 'techContact',
  label: ['Technical contact', 'Technický kontakt'],
  type: 'entity_link',
  entity: 'contact',
  where: CRITERIA[type].techContact,
})

export const nsset = objectEntity('nsset', {
  label: ['Name server set', 'Sada jmenných serverů'],
  plural: ['Name server sets', 'Sady jmenných serverů'],
  fields: [
    HANDLE,
    {
      name: 'hosts',
      label: ['Name servers', 'Jmenné servery'],
      help: [
        'A line each: the name, then any glue addresses.',
        'Každý na řádek: jméno a za ním případné adresy.',
      ],
      required: true,
      isPublic: true,
      ...asLines(({ hosts }: NssetView) => hosts, HOST),
    },
    techContacts('nsset'),
    ...registrationFields('nsset', () => true),
  ],
  listing: {
    exact: (text) => !text.includes('*') && or(CRITERIA.nsset.address(text), CRITERIA.nsset.nameServer(text)),
    filters: [
      techFilter('nsset'),
      { name: 'nameServer', label: ['Name server', 'Jmenný server'], where: CRITERIA.nsset.nameServer },
      { name: 'address', label: ['IP address', 'IP adresa'], where: CRITERIA.nsset.address },
    ],
    sorts: { handle: 'nsset.handle' },
    columns: ['handle', 'hosts', 'techContacts', 'registrar'],
  },
  related: [{ type: 'domain', filter: 'nsset' }],
})

export const keyset = objectEntity('keyset', {
  label: ['Key set', 'Sada klíčů'],
  plural: ['Key sets', 'Sady klíčů'],
  fields: [
    HANDLE,
    {
      name: 'dnskeys',
      label: ['Keys', 'Klíče'],
      help: [
        'A line each: flags, protocol, algorithm, key.',
        'Každý na řádek: příznaky, protokol, algoritmus, klíč.',
      ],
      required: true,
      isPublic: true,
      ...asLines(({ dnskeys }: KeysetView) => dnskeys, DNSKEY),
    },
    techContacts('keyset'),
    ...registrationFields('keyset', () => true),
  ],
  listing: {
    filters: [techFilter('keyset')],
    sorts: { handle: 'keyset.handle' },
    columns: ['handle', 'techContacts', 'registrar'],
  },
  related: [{ type: 'domain', filter: 'keyset' }],
})
