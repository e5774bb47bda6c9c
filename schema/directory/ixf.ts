import type { InputFieldMap } from '@pothos/core'
import { confirmImport, importIxf } from '../../server/directory/ixf/import.ts'
import { previewIxf } from '../../server/directory/ixf/preview.ts'
import { rollBackImport } from '../../server/directory/ixf/roll-back.ts'
import type { InputBuilder } from '../builder.ts'
import { defineMutation } from '../mutation.ts'
import { ChangeType, ImportType } from './ixf-import.ts'
import { PreviewType } from './ixf-step.ts'

const FILE = "A feed to use instead of the exchange's URL."

const importId = (t: InputBuilder): InputFieldMap => ({
  id: t.id({ required: true, description: "The import's number." }),
})

defineMutation('importIxf', {
  description:
    "Imports an exchange's members. A network that allows it is updated, and any other gets proposals.",
  input: (t) => ({
    exchangeId: t.id({ description: 'Left out, every exchange that has a URL.' }),
    file: t.field({ type: 'Upload', description: FILE }),
  }),
  async perform(context, { exchangeId, file }) {
    const imports = await importIxf(context, { exchangeId, file: file?.file })
    if (imports.some(({ state }) => state !== 'APPLIED')) context.onFailure?.()
    return imports
  },
  payload: (t) => ({
    imports: t.field({
      type: [ImportType],
      nullable: true,
      description: 'One for each exchange.',
      resolve: ({ result }) => result,
    }),
  }),
})

defineMutation('previewIxfImport', {
  description: 'Says what an import would do and why, and changes nothing.',
  input: (t) => ({
    exchangeId: t.id({
      description: 'Left out, each exchange where the network has a connection or a proposal.',
    }),
    networkId: t.id({ description: 'Only what concerns this network.' }),
    file: t.field({ type: 'Upload', description: FILE }),
  }),
  perform: (context, { file, ...ids }) => previewIxf(context, { ...ids, file: file?.file }),
  payload: (t) => ({
    previews: t.field({
      type: [PreviewType],
      nullable: true,
      description: 'One for each exchange.',
      resolve: ({ result }) => result,
    }),
  }),
})

defineMutation('confirmIxfImport', {
  description: 'Carries out an import that waits, as a new import of the same feed.',
  input: importId,
  perform: confirmImport,
  payload: (t) => ({
    import: t.expose('result', { type: ImportType, nullable: true, description: 'The new import.' }),
  }),
})

defineMutation('rollBackIxfImport', {
  description: "Undoes an import's changes.",
  input: importId,
  perform: rollBackImport,
  payload: (t) => ({
    import: t.field({
      type: ImportType,
      nullable: true,
      description: 'As it is now.',
      resolve: ({ result }) => result?.import,
    }),
    leftAlone: t.field({
      type: [ChangeType],
      nullable: true,
      description: 'The changes whose connections have been edited since, or whose old addresses are taken.',
      resolve: ({ result }) => result?.leftAlone,
    }),
  }),
})
