import { can } from '../../access/viewer.ts'
import { createVatRate, deleteVatRate, updateVatRate } from '../../billing/vat-rates.ts'
import { fromDateColumn, isCalendarDate, toDateColumn } from '../../platform/calendar.ts'
import { Prisma, type VatRate } from '../../platform/database.ts'
import type { Entity, EntityCall } from '../definition.ts'
import { PERIOD } from '../fields.ts'

const PATH = 'billing.vatRates'

const isOpen = ({ viewer }: EntityCall): boolean => can(viewer, 'read', PATH)
const percentOf = (basisPoints: unknown): number => Number(basisPoints) / 100
const idOf = ({ validFrom }: VatRate): string => fromDateColumn(validFrom)

export const vatRate: Entity<VatRate> = {
  label: ['VAT rate', 'Sazba DPH'],
  plural: ['VAT rates', 'Sazby DPH'],
  table: 'vat_rates',
  fields: [
    { ...PERIOD[0], help: ['It lasts until the next rate starts.', 'Platí, dokud nezačne další sazba.'] },
    {
      name: 'percent',
      label: ['Percent', 'Procent'],
      help: ['Invoices already issued keep their rate.', 'Vystavené faktury si svou sazbu ponechají.'],
      type: 'number',
      required: true,
      read: ({ basisPoints }) => percentOf(basisPoints),
      trail: { column: 'basis_points', show: (stored) => String(percentOf(stored)) },
    },
  ],
  normalise: (id) => (isCalendarDate(id) ? id : null),
  async load(call, ids) {
    const rows = isOpen(call)
      ? await call.db.vatRate.findMany({ where: { validFrom: { in: ids.map(toDateColumn) } } })
      : []
    return rows.map((row) => ({
      id: idOf(row),
      title: `${percentOf(row.basisPoints)} %`,
      detail: idOf(row),
      rowId: row.id,
      paths: [PATH],
      row,
    }))
  },
  listing: {
    alias: 'rate',
    id: 'valid_from::text',
    isOpen,
    exact: (text) => Prisma.sql`valid_from::text = ${text}`,
    loose: (text) =>
      /^(vat|dph)$/i.test(text) ||
      Prisma.sql`trim_scale(basis_points / 100.0) || '%' = ${text.replace(/\s/g, '')}`,
    sorts: { validFrom: 'valid_from::text' },
    columns: ['validFrom', 'percent'],
  },

  mayCreate: ({ viewer }) => can(viewer, 'create', PATH),
  create: async (call, input) => idOf(await createVatRate(call, input)),
  update: async (call, { id }, input) => idOf(await updateVatRate(call, { ...input, validFrom: id })),
  remove: (call, { id }) => deleteVatRate(call, { validFrom: id }),
}
