import type { Disclosable, Identification } from '../../registry/objects/fields.ts'
import type { Field, Words } from '../definition.ts'
import { addressFields, flagsOf, hasWords, isExactly, placeFilters, section } from '../fields.ts'
import { HANDLE, objectEntity, registrationFields, type ObjectRow } from './object.ts'

type Row = ObjectRow<'contact'>

const LABELS: Record<Disclosable, Words> = {
  name: ['Name', 'Jméno'],
  organization: ['Organisation', 'Organizace'],
  address: ['Address', 'Adresa'],
  phone: ['Phone', 'Telefon'],
  fax: ['Fax', 'Fax'],
  email: ['E-mail', 'E-mail'],
  notifyEmail: ['E-mail for notices', 'E-mail pro oznámení'],
  vatId: ['VAT number', 'DIČ'],
  identification: ['Identification', 'Identifikace'],
}

const PHONE_HELP: Words = ['Such as +420.555000111.', 'Například +420.555000111.']

const isDisclosed =
  (name: Disclosable) =>
  ({ hiddenFields }: Row): boolean =>
    !hiddenFields.includes(name)

const own = (name: Disclosable): Field<Row> => ({ name, label: LABELS[name], isPublic: isDisclosed(name) })

/** Its two fields make one input. */
const identification = (part: keyof Identification): Partial<Field<Row>> => ({
  isPublic: isDisclosed('identification'),
  input: 'identification',
  read: (row) => row.identification?.[part],
  write: (_value, { identificationType: type, identification: value }) =>
    type || value ? { type, value } : null,
})

export const contact = objectEntity('contact', {
  label: ['Contact', 'Kontakt'],
  plural: ['Contacts', 'Kontakty'],
  fields: [
    HANDLE,
    { ...own('name'), required: true },
    own('organization'),
    { ...own('email'), type: 'email' },
    { ...own('notifyEmail'), type: 'email' },
    { ...own('phone'), help: PHONE_HELP },
    { ...own('fax'), help: PHONE_HELP },
    ...addressFields<Row>((row) => row.address, isDisclosed('address')),
    section('identity', ['Identity and privacy', 'Totožnost a soukromí']),
    own('vatId'),
    {
      ...own('identification'),
      ...identification('value'),
      trail: { show: (stored) => Object.values(stored as Identification).join(' ') },
    },
    {
      name: 'identificationType',
      label: ['Kind of identification', 'Druh identifikace'],
      type: 'list',
      loader: 'identification_types',
      ...identification('type'),
      trail: false,
    },
    {
      name: 'disclose',
      label: ['Shown in whois', 'Zveřejněno ve whois'],
      type: 'flags',
      flags: flagsOf(LABELS),
      initial: ['name', 'organization'],
    },
    ...registrationFields<Row>('contact', ({ isLinked }) => isLinked),
  ],
  listing: {
    exact: isExactly,
    loose: (text) => hasWords('search', text),
    filters: placeFilters('contact'),
    sorts: { handle: 'contact.handle', name: 'search', country: 'country' },
    columns: ['handle', 'name', 'organization', 'email', 'country', 'registrar'],
  },
  related: [
    { type: 'domain', filter: 'registrant', label: ['Holds', 'Drží domény'] },
    { type: 'domain', filter: 'admin', label: ['Administers', 'Spravuje domény'] },
    { type: 'nsset', filter: 'techContact' },
    { type: 'keyset', filter: 'techContact' },
  ],
})
