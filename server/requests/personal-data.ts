import { speaking } from '../platform/branding.ts'
import { BYTE_ORDER_MARK, CSV_TYPE, csvLine, textCell } from '../platform/csv.ts'
import type { Language } from '../platform/language.ts'
import type { SecretKind } from '../platform/mail/outbox.ts'
import { readObject } from '../registry/objects/read.ts'
import { statesOf } from '../registry/objects/records.ts'
import { disclosedFields } from '../whois/disclosure.ts'
import { stateLabels } from '../whois/wording.ts'
import type { RequestCall, RequestConfig } from './settings.ts'
import { asLines, requestTexts } from './wording.ts'

const MOST_LINES = 200

const dataTexts = speaking('request.data', {
  item: ['Item', 'Údaj'],
  value: ['Value', 'Hodnota'],
  more: ['… and {count} more lines, in the attachment', '… další řádky ({count}) najdete v příloze'],
  handle: ['Handle', 'Identifikátor'],
  name: ['Name', 'Jméno'],
  organization: ['Organisation', 'Organizace'],
  address: ['Address', 'Adresa'],
  street: ['Street', 'Ulice'],
  city: ['City', 'Obec'],
  region: ['Region', 'Kraj'],
  postalCode: ['Postal code', 'PSČ'],
  country: ['Country', 'Země'],
  phone: ['Phone', 'Telefon'],
  fax: ['Fax', 'Fax'],
  email: ['E-mail', 'E-mail'],
  notifyEmail: ['E-mail for notices', 'E-mail pro oznámení'],
  vatId: ['VAT number', 'DIČ'],
  identification: ['Identification', 'Identifikace'],
  birthDate: ['Date of birth', 'Datum narození'],
  idCard: ['Identity card', 'Občanský průkaz'],
  passport: ['Passport', 'Cestovní pas'],
  companyId: ['Company number', 'IČO'],
  other: ['Other identification', 'Jiná identifikace'],
  disclosed: ['Shown in whois', 'Zveřejněno ve whois'],
  state: ['State', 'Stav'],
  registrar: ['Registrar', 'Registrátor'],
  creator: ['Created by', 'Založil registrátor'],
  created: ['Created', 'Založeno'],
  changed: ['Last changed', 'Poslední změna'],
  transferred: ['Last transferred', 'Poslední změna registrátora'],
  holds: ['Holder of', 'Držitel domény'],
  administers: ['Administrative contact of', 'Administrativní kontakt domény'],
  runs: ['Technical contact of', 'Technický kontakt sady'],
  request: ['Request', 'Žádost'],
  history: ['History', 'Historie'],
})

/** Everything stored about a contact, as it is when the mail leaves. */
export const personalData: SecretKind<RequestConfig> = {
  name: 'personalData',
  async reveal(call, id, language) {
    const rows = await rowsAbout(call, id, language)
    if (!rows) return null
    const say = dataTexts(call.config.branding, language)
    const rest = rows.length > MOST_LINES ? `\n${say('more', { count: rows.length - MOST_LINES })}` : ''
    const lines = [[say('item'), say('value')], ...rows].map((row) => csvLine(row.map(textCell), language))
    return {
      text: asLines(rows.slice(0, MOST_LINES)) + rest,
      attachments: [
        { filename: 'personal-data.csv', contentType: CSV_TYPE, content: BYTE_ORDER_MARK + lines.join('') },
      ],
    }
  },
}

async function rowsAbout(
  { db, config: { branding } }: Omit<RequestCall, 'viewer'>,
  id: number,
  language: Language,
): Promise<[string, string][] | null> {
  const links = await db.contact.findUnique({
    where: { id },
    select: {
      handle: true,
      creator: { select: { name: true } },
      domains: { select: { name: true }, orderBy: { name: 'asc' } },
      adminOf: { select: { domain: { select: { name: true } } } },
      nssets: { select: { nsset: { select: { handle: true } } } },
      keysets: { select: { keyset: { select: { handle: true } } } },
    },
  })
  const contact = links && (await readObject(db, 'contact', links.handle))
  if (!links || !contact) return null
  const oldestFirst = { orderBy: { id: 'asc' } } as const
  const requests = await db.publicRequest.findMany({
    where: { handle: contact.handle, objectType: 'contact', objectId: id },
    ...oldestFirst,
  })
  const changes = await db.change.findMany({
    where: { entity: 'contacts', entityId: String(id) },
    ...oldestFirst,
  })

  const say = dataTexts(branding, language)
  const { address, identification } = contact
  const all = (
    key: Parameters<typeof say>[0],
    ...values: (string | null | undefined)[]
  ): [string, string][] => values.flatMap((value) => (value ? [[say(key), value] as [string, string]] : []))
  const each = (key: Parameters<typeof say>[0], values: string[]): [string, string][] =>
    values.map((value) => [say(key), value])
  return [
    ...(['handle', 'name', 'organization'] as const).flatMap((key) => all(key, contact[key])),
    ...each('street', address.street),
    ...(['city', 'region', 'postalCode', 'country'] as const).flatMap((key) => all(key, address[key])),
    ...(['phone', 'fax', 'email', 'notifyEmail', 'vatId'] as const).flatMap((key) => all(key, contact[key])),
    ...all(identification?.type ?? 'identification', identification?.value),
    ...all(
      'disclosed',
      disclosedFields(contact)
        .map((field) => say(field))
        .join(', '),
    ),
    ...each(
      'state',
      statesOf(contact).map((state) => stateLabels(branding, language)(state)),
    ),
    ...all('registrar', contact.registrar?.name),
    ...all('creator', links.creator?.name),
    ...(['created', 'changed', 'transferred'] as const).flatMap((key) => all(key, contact[key])),
    ...each(
      'holds',
      links.domains.map(({ name }) => name),
    ),
    ...each(
      'administers',
      links.adminOf.map(({ domain }) => domain.name),
    ),
    ...each('runs', [
      ...links.nssets.map(({ nsset }) => nsset.handle),
      ...links.keysets.map(({ keyset }) => keyset.handle),
    ]),
    ...each(
      'request',
      requests.map(
        ({ id, createdAt, type }) =>
          `${id}, ${createdAt.toISOString()}, ${requestTexts(branding, language)(type)}`,
      ),
    ),
    ...each(
      'history',
      changes.map(
        ({ at, before, after }) =>
          `${at.toISOString()} ${before ? `${JSON.stringify(before)} → ` : ''}${JSON.stringify(after)}`,
      ),
    ),
  ]
}
