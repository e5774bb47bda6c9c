import { can } from '../../access/viewer.ts'
import { fromDateColumn } from '../../platform/calendar.ts'
import { and, or } from '../../platform/conditions.ts'
import { Prisma } from '../../platform/database.ts'
import { registrarPaths, registrarsGranted } from '../../registry/ownership.ts'
import {
  createRegistrar,
  deleteRegistrar,
  STANDING,
  TERMS,
  updateRegistrar,
} from '../../registry/registrars.ts'
import { storedKey } from '../../whois/find.ts'
import type { Entity } from '../definition.ts'
import { addressFields, checkbox, hasWords, isNamed, numericId, placeFilters, section } from '../fields.ts'
import { memberId } from './registrar-group.ts'

const { raw, sql } = Prisma

const WITH = { owner: true, zones: { select: { zone: true }, orderBy: { zone: { name: 'asc' } } } } as const

type Row = Prisma.RegistrarGetPayload<{ include: typeof WITH }>

const terms = { needs: ['update', TERMS] } as const
const standing = { needs: ['update', STANDING] } as const
const OWNER = {
  name: 'owner',
  label: ['Owner', 'Vlastník'],
  type: 'entity_link',
  entity: 'organization',
} as const
const SYMBOL = { name: 'variableSymbol', label: ['Variable symbol', 'Variabilní symbol'] } as const

const handleOf = (text: string): string | null => storedKey('registrar', text)

export const registrar: Entity<Row> = {
  label: ['Registrar', 'Registrátor'],
  plural: ['Registrars', 'Registrátoři'],
  table: 'registrars',
  fields: [
    { name: 'handle', label: ['Handle', 'Identifikátor'], required: true, isPublic: true, edit: 'once' },
    { name: 'name', label: ['Name', 'Název'], required: true, isPublic: true },
    {
      name: 'organization',
      label: ['Legal name', 'Obchodní firma'],
      help: ['For invoices.', 'Uvádí se na fakturách.'],
      isPublic: true,
    },
    {
      ...OWNER,
      needs: ['update', 'org.*.registrar'],
      help: ['Its members see the credit and invoices.', 'Členové této organizace vidí kredit a faktury.'],
      isPublic: true,
      input: 'ownerId',
      read: ({ owner }) => owner && { value: String(owner.id), label: owner.name },
      trail: { column: 'owner_id', refers: ['organizations', 'name'] },
    },
    { name: 'url', label: ['Website', 'Web'], type: 'url', isPublic: true },
    { name: 'email', label: ['E-mail', 'E-mail'], type: 'email' },
    { name: 'phone', label: ['Phone', 'Telefon'], isPublic: true },
    { name: 'fax', label: ['Fax', 'Fax'], isPublic: true },
    ...addressFields<Row>((row) => row, true).map((field) =>
      field.name === 'country' ? { ...field, ...standing } : field,
    ),
    section('billing', ['Billing and standing', 'Fakturace a postavení']),
    { name: 'companyId', label: ['Company number', 'IČO'], ...standing },
    { name: 'vatId', label: ['VAT number', 'DIČ'], ...standing },
    {
      ...checkbox<Row>('chargeVat', ['VAT', 'DPH'], ['Invoices carry VAT', 'Faktury jsou s DPH']),
      ...terms,
      initial: ['chargeVat'],
    },
    { ...SYMBOL, ...terms, help: ['What its payments are known by.', 'Podle něj se poznají jeho platby.'] },
    {
      name: 'messagePattern',
      label: ['Message pattern', 'Vzor zprávy'],
      help: [
        'A regular expression for the messages of its payments.',
        'Regulární výraz pro zprávy u jeho plateb.',
      ],
      ...terms,
    },
    {
      name: 'zones',
      label: ['Zones', 'Zóny'],
      type: 'list',
      loader: 'zones',
      multiple: true,
      ...terms,
      read: ({ zones }) => zones.map(({ zone }) => zone.name),
      trail: { table: 'zone_access', column: 'zone_id', refers: ['zones', 'name'] },
    },
    {
      ...checkbox<Row>(
        'system',
        ['System', 'Systémový'],
        ['Left out of the public list', 'Není ve veřejném seznamu'],
      ),
      ...standing,
    },
    { name: 'notes', label: ['Notes', 'Poznámky'], type: 'markdown', admin: true },
  ],
  normalise: handleOf,
  load: async ({ db }, ids) =>
    (await db.registrar.findMany({ where: { handle: { in: [...ids] } }, include: WITH })).map((row) => ({
      id: row.handle,
      title: row.name,
      detail: row.handle,
      rowId: row.id,
      paths: registrarPaths(row),
      row,
    })),
  listing: {
    alias: 'registrar',
    id: 'registrar.handle',
    isOpen: () => true,
    visible: ({ viewer }) => or(raw('NOT system'), registrarsGranted(viewer)),
    lookUp: handleOf,
    exact: (text) => isNamed('name', text),
    loose: (text) =>
      hasWords(
        `fold(concat_ws(' ', handle, name, organization, (SELECT name FROM organizations WHERE id = owner_id)))`,
        text,
      ),
    filters: [
      { ...OWNER, where: (id) => sql`owner_id = ${Number(numericId(id))}` },
      ...placeFilters('registrar'),
      {
        ...SYMBOL,
        where: (symbol, { viewer }) =>
          and(registrarsGranted(viewer), sql`variable_symbol = ltrim(${symbol}, '0')`),
      },
      {
        name: 'zone',
        label: ['Zone', 'Zóna'],
        type: 'list',
        loader: 'zones',
        where: (zone, { viewer }) =>
          and(
            registrarsGranted(viewer),
            sql`id IN (SELECT registrar_id FROM zone_access JOIN zones ON id = zone_id WHERE name = ${zone})`,
          ),
      },
    ],
    sorts: { name: 'fold(name)', handle: 'handle', city: 'fold(city)', country: 'country' },
    columns: ['name', 'handle', 'owner', 'city', 'country', 'variableSymbol', 'zones'],
  },
  async groups({ db }, { id, rowId: registrarId }) {
    const query = { where: { registrarId }, orderBy: { validFrom: 'desc' } } as const
    const certifications = await db.certification.findMany({ ...query, select: { id: true } })
    const memberships = await db.groupMember.findMany({ ...query, include: { group: true } })
    const payload = { registrar: id }
    return [
      {
        label: ['Certifications', 'Certifikace'],
        type: 'certification',
        ids: certifications.map((each) => String(each.id)),
        payload,
      },
      {
        label: ['Groups', 'Skupiny'],
        type: 'groupMember',
        ids: memberships.map(({ group, validFrom }) => memberId(group.name, id, fromDateColumn(validFrom))),
        payload,
      },
    ]
  },
  related: (['domain', 'contact', 'nsset', 'keyset'] as const).map((type) => ({ type, filter: 'registrar' })),

  mayCreate: ({ viewer }) => can(viewer, 'create', 'registry.registrars'),
  deletedUnder: 'registry.registrars',
  create: async (call, input) => (await createRegistrar(call, input)).handle,
  update: async (call, { id }, input) => (await updateRegistrar(call, { ...input, handle: id })).handle,
  remove: (call, { id }) => deleteRegistrar(call, { handle: id }),
}
