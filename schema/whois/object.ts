import type { FieldMap } from '@pothos/core'
import { isVerification, type State } from '../../server/registry/objects/states.ts'
import type { View } from '../../server/whois/disclosure.ts'
import { stateLabels } from '../../server/whois/wording.ts'
import { builder, PUBLIC, type SchemaTypes } from '../builder.ts'
import { languageArgument } from '../language.ts'
import { RegistrarType } from '../registry/registrar.ts'

type Fields<Shape> = PothosSchemaTypes.ObjectFieldBuilder<SchemaTypes, Shape>

export const stateFields = (t: Fields<State>): FieldMap => ({
  code: t.string({ description: 'Such as `serverTransferProhibited`.', resolve: (code) => code }),
  label: t.string({
    description: 'What it means.',
    args: languageArgument(t.arg),
    resolve: (code, { language }, { config }) => stateLabels(config.branding, language)(code),
  }),
})

const StateType = builder.objectRef<State>('State').implement({
  description: 'A state of an object, set by hand or derived.',
  authScopes: PUBLIC,
  fields: stateFields,
})

export const instantOf = (time: string | null): Date | null => (time ? new Date(time) : null)

/** What all four types of object have. Their parents are views, so whatever is hidden is gone already. */
export const objectFields = (t: Fields<View>): FieldMap => ({
  states: t.field({
    type: [StateType],
    description: 'Empty when nothing is out of the ordinary.',
    resolve: ({ states }) => states.filter((state) => !isVerification(state)),
  }),
  registrar: t.expose('registrar', {
    type: RegistrarType,
    nullable: true,
    description: 'Its sponsor, if known.',
  }),
  creatingRegistrar: t.prismaField({
    type: RegistrarType,
    nullable: true,
    description: 'Who created it, if known.',
    resolve: (query, { creatorId }, _args, { db }) =>
      db.registrar.findUnique({ ...query, where: { id: creatorId ?? 0 } }),
  }),
  changed: t.field({
    type: 'DateTime',
    nullable: true,
    description: 'When it was last changed.',
    resolve: ({ changed }) => instantOf(changed),
  }),
  transferred: t.field({
    type: 'DateTime',
    nullable: true,
    description: 'When it last moved to another registrar.',
    resolve: ({ transferred }) => instantOf(transferred),
  }),
})

export const handleFields = (t: Fields<View>): FieldMap => ({
  handle: t.exposeString('handle', { description: 'Its unique name, in upper case.' }),
  created: t.field({
    type: 'DateTime',
    nullable: true,
    description: 'When it was created, if known.',
    resolve: ({ created }) => instantOf(created),
  }),
  isLinked: t.boolean({
    description: 'Whether another object uses it.',
    resolve: ({ states }) => states.includes('linked'),
  }),
  ...objectFields(t),
})
