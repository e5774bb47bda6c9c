import { isCalendarDate } from '../../platform/calendar.ts'
import { Prisma } from '../../platform/database.ts'
import { refuse } from '../../platform/refusal.ts'
import { fold } from '../../platform/text/fold.ts'
import { REGISTRATIONS } from '../../registry/objects/kinds.ts'
import type { DomainView } from '../../whois/disclosure.ts'
import { CRITERIA } from '../../whois/search.ts'
import type { Field, Filter, Shape, Words } from '../definition.ts'
import { section, startsWith } from '../fields.ts'
import { asLines, DS } from './dns-lines.ts'
import { choiceOf, objectEntity, registrationFields } from './object.ts'

const { raw, sql } = Prisma

const isPublic = ({ isWithheld }: DomainView): boolean => !isWithheld

const LINKS = {
  registrant: { name: 'registrant', label: ['Holder', 'Držitel'], type: 'entity_link', entity: 'contact' },
  admin: {
    name: 'admin',
    label: ['Administrative contact', 'Administrativní kontakt'],
    type: 'entity_link',
    entity: 'contact',
  },
  nsset: {
    name: 'nsset',
    label: ['Name server set', 'Sada jmenných serverů'],
    type: 'entity_link',
    entity: 'nsset',
  },
  keyset: { name: 'keyset', label: ['Key set', 'Sada klíčů'], type: 'entity_link', entity: 'keyset' },
} satisfies Record<string, Shape>

const link = (name: 'registrant' | 'nsset' | 'keyset'): Field<DomainView> => ({
  ...LINKS[name],
  isPublic,
  read: (row) => choiceOf(row[name]),
  trail: { column: `${name}_id`, refers: [`${LINKS[name].entity}s`, 'handle'] },
})

const expiry = (name: string, label: Words, operator: '>=' | '<='): Filter => ({
  name,
  label,
  type: 'date',
  where: (day) =>
    isCalendarDate(day)
      ? sql`expires ${raw(operator)} ${day}::date`
      : refuse('INVALID', 'Expected a date such as 2026-01-31', name),
})

export const domain = objectEntity('domain', {
  label: ['Domain', 'Doména'],
  plural: ['Domains', 'Domény'],
  fields: [
    {
      name: 'name',
      label: ['Name', 'Jméno'],
      required: true,
      isPublic: true,
      edit: 'once',
      read: ({ handle }) => handle,
    },
    {
      name: 'expires',
      label: ['Expires', 'Platí do'],
      help: ['Changing it is a renewal.', 'Změna znamená prodloužení.'],
      type: 'date',
      required: true,
      isPublic,
      needs: ['update', REGISTRATIONS],
    },
    { ...link('registrant'), required: true },
    {
      ...LINKS.admin,
      name: 'admins',
      label: ['Administrative contacts', 'Administrativní kontakty'],
      multiple: true,
      isPublic,
      read: ({ admins }) => admins.flatMap((admin) => choiceOf(admin) ?? []),
      trail: { table: 'domain_admins', column: 'contact_id', refers: ['contacts', 'handle'] },
    },
    section('dns', ['DNS', 'DNS']),
    link('nsset'),
    link('keyset'),
    {
      name: 'ds',
      label: ['DS records', 'Záznamy DS'],
      help: [
        'A line each: key tag, algorithm, digest type, digest.',
        'Každý na řádek: značka klíče, algoritmus, typ otisku, otisk.',
      ],
      isPublic,
      ...asLines(({ ds }: DomainView) => ds, DS),
    },
    ...registrationFields('domain', isPublic),
  ],
  listing: {
    exact: (text) => sql`folded = ${fold(text)}`,
    loose: (text) => (text.includes('*') ? CRITERIA.domain.name(text) : startsWith('folded', fold(text))),
    filters: [
      {
        name: 'zone',
        label: ['Zone', 'Zóna'],
        type: 'list',
        loader: 'zones',
        where: (zone) => sql`zone_id = (SELECT id FROM zones WHERE name = ${zone})`,
      },
      ...(['registrant', 'admin', 'nsset', 'keyset'] as const).map((name) => ({
        ...LINKS[name],
        where: CRITERIA.domain[name],
      })),
      { name: 'nameServer', label: ['Name server', 'Jmenný server'], where: CRITERIA.domain.nameServer },
      expiry('expiresFrom', ['Expires from', 'Vyprší od'], '>='),
      expiry('expiresTo', ['Expires by', 'Vyprší do'], '<='),
    ],
    sorts: { name: 'domain.name', expires: 'expires::text' },
    columns: ['name', 'registrant', 'registrar', 'expires', 'status'],
  },
})
