import { WIDGETS, type VariableInfo } from '../../server/scripts/description.ts'
import { builder, SIGNED_IN } from '../builder.ts'
import { ChoiceType } from '../choice.ts'
import { EntityTypeType } from '../entities/field.ts'

const KINDS: Record<VariableInfo['kind'], { description: string }> = {
  string: { description: 'One line of text.' },
  text: { description: 'Several lines.' },
  integer: { description: 'A whole number.' },
  decimal: { description: 'An exact number, best sent as text.' },
  date: { description: 'Such as `2026-01-31`.' },
  boolean: { description: 'True or false. It is never required.' },
  choice: { description: 'The value of one of its `choices`.' },
  multiChoice: { description: 'A list of such values.' },
  object: { description: 'The id of a record that `entities` gives for its `entityType` and `filter`.' },
  multiObject: { description: 'A list of such ids.' },
  file: { description: 'An upload of at most 10 MiB.' },
  ipAddress: { description: 'An IPv4 or IPv6 address.' },
  ipAddressWithMask: { description: 'Such as `192.0.2.7/24`.' },
  ipNetwork: { description: 'Such as `192.0.2.0/24`.' },
}

const KindType = builder.enumType('ScriptVariableKind', {
  description: 'What a variable holds.',
  values: KINDS,
})

export const VariableType = builder.objectRef<VariableInfo>('ScriptVariable').implement({
  description: 'An input of a script.',
  authScopes: SIGNED_IN,
  fields(t) {
    const limit = (
      name: 'minLength' | 'maxLength' | 'minPrefixLength' | 'maxPrefixLength',
      description: string,
    ): ReturnType<typeof t.field> => t.exposeInt(name, { nullable: true, description })
    return {
      name: t.exposeString('name', { description: 'Its key in `data`.' }),
      kind: t.expose('kind', { type: KindType, description: 'What it holds.' }),
      label: t.exposeString('label', { description: 'What to call it.' }),
      description: t.exposeString('description', { nullable: true, description: 'Help for filling it in.' }),
      required: t.exposeBoolean('required', { description: 'Whether it cannot be empty.' }),
      default: t.field({
        type: 'JSON',
        nullable: true,
        description: "What it is when left out. A password's is never sent.",
        resolve: (variable) => (variable.widget === 'password' ? null : variable.default),
      }),
      widget: t.exposeString('widget', {
        nullable: true,
        description: `How to draw it: ${WIDGETS.join(', ')}.`,
      }),
      choices: t.field({
        type: [ChoiceType],
        nullable: true,
        description: 'For a choice.',
        resolve: ({ choices }) => choices?.map(([value, label]) => ({ value: String(value), label })),
      }),
      entityType: t.expose('type', { type: EntityTypeType, nullable: true, description: 'For an object.' }),
      filter: t.expose('filter', {
        type: 'JSON',
        nullable: true,
        description: 'For an object: what to pass to `entities`.',
      }),
      min: t.exposeFloat('min', { nullable: true, description: 'The least number.' }),
      max: t.exposeFloat('max', { nullable: true, description: 'The greatest number.' }),
      minLength: limit('minLength', 'The fewest characters.'),
      maxLength: limit('maxLength', 'The most characters.'),
      minPrefixLength: limit('minPrefixLength', 'That of the largest network.'),
      maxPrefixLength: limit('maxPrefixLength', 'That of the smallest network.'),
    }
  },
})
