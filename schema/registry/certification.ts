import type { InputFieldMap } from '@pothos/core'
import type { Upload } from '../../server/http/uploads.ts'
import { firstBytes } from '../../server/platform/source-file.ts'
import {
  createCertification,
  deleteCertification,
  LARGEST_EVALUATION,
  updateCertification,
} from '../../server/registry/certifications.ts'
import { currentCertification } from '../../server/registry/public-registrars.ts'
import { builder, PUBLIC, type InputBuilder } from '../builder.ts'
import { defineMutation } from '../mutation.ts'

const COLUMNS = { id: true, score: true, validFrom: true, validUntil: true, evaluationSha256: true } as const

const CertificationType = builder.prismaObject('Certification', {
  description: "The registry's rating of a registrar.",
  authScopes: PUBLIC,
  select: COLUMNS,
  fields: (t) => ({
    score: t.int({ description: 'From 0 to 5 stars.', resolve: ({ score }) => score }),
    validFrom: t.field({
      type: 'Date',
      description: 'The first day.',
      resolve: ({ validFrom }) => validFrom,
    }),
    validUntil: t.field({
      type: 'Date',
      nullable: true,
      description: 'The last day, if one is set.',
      resolve: ({ validUntil }) => validUntil,
    }),
    evaluationUrl: t.string({
      nullable: true,
      description: 'The path of the evaluation, a PDF.',
      resolve: ({ id, evaluationSha256 }) => evaluationSha256 && `/files/evaluation.pdf?id=${id}`,
    }),
  }),
})

builder.prismaObjectField('Registrar', 'certification', (t) =>
  t.field({
    type: CertificationType,
    nullable: true,
    description: 'The one in force today; of several, the latest.',
    authScopes: PUBLIC,
    select: () => ({ certifications: { ...currentCertification(), select: COLUMNS } }),
    resolve: ({ certifications }) => certifications[0],
  }),
)

const keyFields = (t: InputBuilder): InputFieldMap => ({
  registrar: t.string({ required: true, description: "The registrar's handle." }),
  validFrom: t.field({ type: 'Date', required: true, description: 'The first day.' }),
})

async function withFileRead(input: Record<string, unknown>): Promise<object> {
  const upload = input.evaluation as Upload | null | undefined
  return { ...input, evaluation: upload && (await firstBytes(upload.file, LARGEST_EVALUATION + 1)) }
}

for (const [name, save, description] of [
  ['createCertification', createCertification, 'Rates a registrar from a day on.'],
  ['updateCertification', updateCertification, 'Changes the certification that starts on that day.'],
] as const) {
  defineMutation(name, {
    description,
    input: (t): InputFieldMap => ({
      ...keyFields(t),
      score: t.int({ required: save === createCertification, description: 'From 0 to 5.' }),
      validUntil: t.field({ type: 'Date', description: 'The last day.' }),
      evaluation: t.field({ type: 'Upload', description: 'A PDF of at most 5 MiB.' }),
    }),
    perform: async (context, input) => save(context, await withFileRead(input)),
    payload: (t) => ({
      certification: t.expose('result', {
        type: CertificationType,
        nullable: true,
        description: 'As it is now.',
      }),
    }),
  })
}

defineMutation('deleteCertification', {
  description: 'Deletes the certification that starts on that day.',
  input: keyFields,
  perform: deleteCertification,
})
