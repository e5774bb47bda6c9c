import { builder, PUBLIC } from './builder.ts'

export const ChoiceType = builder.objectRef<{ value: string; label: string }>('Choice').implement({
  description: 'A value that a field offers.',
  authScopes: PUBLIC,
  fields: (t) => ({
    value: t.exposeString('value', { description: 'What to send.' }),
    label: t.exposeString('label', { description: 'What to show.' }),
  }),
})
