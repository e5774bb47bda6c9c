import { createHash } from 'node:crypto'
import { Readable } from 'node:stream'
import { z } from 'zod'
import { authorise, type Call } from '../access/viewer.ts'
import type { Certification, Db } from '../platform/database.ts'
import type { Download } from '../platform/download.ts'
import { byId, parseInput } from '../platform/input.ts'
import type { Loadable } from '../platform/loadable.ts'
import { refuse } from '../platform/refusal.ts'
import { inTransaction } from '../platform/transaction.ts'
import { refuseTaken } from '../platform/constraints.ts'
import { checkPeriod, periodFields, spellPeriod } from './period.ts'
import { registrarHandle, requireRegistrar } from './registrars.ts'

export const LARGEST_EVALUATION = 5 * 1024 * 1024

const pdf = z
  .union(
    [z.instanceof(Buffer), z.base64().transform((encoded) => Buffer.from(encoded, 'base64'))],
    'Expected a PDF',
  )
  .refine((bytes) => bytes.length <= LARGEST_EVALUATION, 'At most 5 MiB')
  .refine((bytes) => bytes.subarray(0, 1024).includes('%PDF-'), 'Expected a PDF')

const SCORE = 'Expected a whole number from 0 to 5'

const newCertification = z.strictObject({
  registrar: registrarHandle,
  score: z.int(SCORE).min(0, SCORE).max(5, SCORE),
  ...periodFields,
  evaluation: pdf.nullish(),
})
const certificationChange = newCertification.partial({ score: true })

type Change = z.output<typeof certificationChange>

export async function createCertification(call: Call, input: unknown): Promise<Certification> {
  authorise(call.viewer, 'create', 'registry.certifications')
  const { registrar, evaluation, validUntil = null, ...fields } = parseInput(newCertification, input)
  checkPeriod({ ...fields, validUntil })
  return inTransaction(call, async ({ db }) => {
    const { id: registrarId } = await requireRegistrar(db, registrar, 'registrar')
    return db.certification.create({
      data: { ...fields, registrarId, validUntil, ...fileColumns(evaluation) },
    })
  }).catch(refuseTaken('validFrom', 'Another certification of the registrar starts on that day'))
}

/** A certification is known by its registrar and first day. Changes the other fields given. */
export async function updateCertification(call: Call, input: unknown): Promise<Certification> {
  authorise(call.viewer, 'update', 'registry.certifications')
  const change = parseInput(certificationChange, input)
  const { score, validFrom, validUntil, evaluation } = change
  checkPeriod({ validFrom, validUntil: validUntil ?? null })
  return inTransaction(call, async ({ db }) => {
    const { id } = (await find(db, change)) ?? refuseMissing()
    return db.certification.update({ where: { id }, data: { score, validUntil, ...fileColumns(evaluation) } })
  })
}

export async function deleteCertification(call: Call, input: unknown): Promise<void> {
  authorise(call.viewer, 'delete', 'registry.certifications')
  const change = parseInput(certificationChange, input)
  await inTransaction(call, async ({ db }) => {
    const { id } = (await find(db, change)) ?? refuseMissing()
    await db.certification.delete({ where: { id } })
  })
}

/** Public, as the scores are. */
export async function downloadEvaluation({ db }: Call, query: unknown): Promise<Download> {
  const found = await db.certification.findUnique({
    where: parseInput(byId, query),
    include: { registrar: true },
  })
  if (!found?.evaluation) refuse('NOT_FOUND', 'There is no such evaluation')
  const name = `${found.registrar.handle}-${spellPeriod(found).validFrom}.pdf`
  return { name, type: 'application/pdf', content: Readable.from([found.evaluation]) }
}

const find = (db: Db, { registrar, validFrom }: Change): Promise<Omit<Certification, 'evaluation'> | null> =>
  db.certification.findFirst({
    where: { registrar: { handle: registrar }, validFrom },
    omit: { evaluation: true },
  })

const refuseMissing = (): never =>
  refuse('NOT_FOUND', 'No certification of the registrar starts on that day', 'validFrom')

const fileColumns = (bytes: Buffer | null | undefined): Partial<Certification> => ({
  evaluation: bytes && new Uint8Array(bytes),
  evaluationSha256: bytes && createHash('sha256').update(bytes).digest('hex'),
})

export const certificationLines: Loadable<Call> = {
  kind: 'certification',
  find: ({ db }, line) => find(db, parseInput(certificationChange, line)),
  create: createCertification,
  update: updateCertification,
  async dump({ db }) {
    const all = await db.certification.findMany({
      include: { registrar: true },
      orderBy: [{ registrar: { handle: 'asc' } }, { validFrom: 'asc' }],
    })
    return all.map((each) => ({
      registrar: each.registrar.handle,
      score: each.score,
      ...spellPeriod(each),
      evaluation: each.evaluation && Buffer.from(each.evaluation).toString('base64'),
    }))
  },
}
