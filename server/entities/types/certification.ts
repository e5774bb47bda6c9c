import { can } from '../../access/viewer.ts'
import { fromDateColumn } from '../../platform/calendar.ts'
import type { Prisma } from '../../platform/database.ts'
import {
  createCertification,
  deleteCertification,
  updateCertification,
} from '../../registry/certifications.ts'
import type { Entity, Input } from '../definition.ts'
import { byNumericIds, numericId, PERIOD, registrarField, registrarFilter } from '../fields.ts'

const PATH = 'registry.certifications'

const QUERY = { include: { registrar: true }, omit: { evaluation: true } } as const

type Row = Prisma.CertificationGetPayload<typeof QUERY>

const keyOf = ({ registrar, validFrom }: Row): Input => ({
  registrar: registrar.handle,
  validFrom: fromDateColumn(validFrom),
})

export const certification: Entity<Row> = {
  label: ['Certification', 'Certifikace'],
  plural: ['Certifications', 'Certifikace'],
  table: 'certifications',
  fields: [
    { ...registrarField<Row>(), isPublic: true, edit: 'once' },
    {
      name: 'score',
      label: ['Score', 'Hodnocení'],
      help: ['From 0 to 5 stars.', 'Od 0 do 5 hvězdiček.'],
      type: 'number',
      required: true,
      isPublic: true,
    },
    ...PERIOD.map((field) => ({ ...field, isPublic: true as const })),
    {
      name: 'evaluation',
      label: ['Evaluation', 'Hodnoticí zpráva'],
      help: ['A PDF of at most 5 MiB.', 'PDF o velikosti nejvýše 5 MiB.'],
      type: 'file',
      isPublic: true,
      // With its digest, so that a new file is a new value.
      read: ({ id, evaluationSha256 }) =>
        evaluationSha256 && `/files/evaluation.pdf?id=${id}&v=${evaluationSha256.slice(0, 8)}`,
      trail: { column: 'evaluation_sha256', show: (digest) => `PDF ${String(digest).slice(0, 8)}` },
    },
  ],
  normalise: numericId,
  load: async ({ db }, ids) =>
    (await db.certification.findMany({ ...QUERY, where: byNumericIds(ids) })).map((row) => ({
      id: String(row.id),
      title: `${row.registrar.name}, ${fromDateColumn(row.validFrom)}`,
      rowId: row.id,
      paths: [PATH],
      row,
    })),
  listing: {
    alias: 'certification',
    id: 'certification.id::text',
    isOpen: ({ viewer }) => can(viewer, 'read', PATH),
    exact: () => false,
    // They have no name. A search finds their registrar, whose page has them.
    loose: () => false,
    filters: [registrarFilter('certification')],
    sorts: { validFrom: 'valid_from::text', score: 'score::text' },
    columns: ['validFrom', 'validUntil', 'registrar', 'score'],
  },

  mayCreate: ({ viewer }) => can(viewer, 'create', PATH),
  create: async (call, input) => String((await createCertification(call, input)).id),
  update: async (call, { row }, input) =>
    String((await updateCertification(call, { ...input, ...keyOf(row) })).id),
  remove: (call, { row }) => deleteCertification(call, keyOf(row)),
}
