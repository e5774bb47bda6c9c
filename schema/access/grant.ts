import type { InputFieldMap } from '@pothos/core'
import type { Grant } from '../../server/access/grants.ts'
import { can } from '../../server/access/viewer.ts'
import { builder, type InputBuilder, PUBLIC } from '../builder.ts'

export const ActionType = builder.enumType('Action', {
  description: 'What a grant allows.',
  values: {
    READ: { value: 'read', description: 'See it.' },
    CREATE: { value: 'create', description: 'Add one.' },
    UPDATE: { value: 'update', description: 'Change it.' },
    DELETE: { value: 'delete', description: 'Remove it.' },
    RUN: { value: 'run', description: 'Set it going.' },
  } as const,
})

const PATH = 'Such as `org.7.registrar`. It covers all below it, and `*` stands for one segment.'
const ACTIONS = 'None means a denial.'

export const GrantType = builder.objectRef<Grant>('Grant').implement({
  description: 'Actions on a path. Within one source, the longest path that matches decides.',
  authScopes: PUBLIC,
  fields: (t) => ({
    path: t.exposeString('path', { description: PATH }),
    actions: t.field({ type: [ActionType], description: ACTIONS, resolve: ({ actions }) => actions }),
  }),
})

export const GrantInput = builder.inputType('GrantInput', {
  description: 'Actions on a path.',
  fields: (t) => ({
    path: t.string({ required: true, description: PATH }),
    actions: t.field({ type: [ActionType], required: true, description: ACTIONS }),
  }),
})

builder.queryField('can', (t) =>
  t.boolean({
    description: 'Whether whoever is asking holds a grant.',
    authScopes: PUBLIC,
    args: {
      action: t.arg({ type: ActionType, required: true, description: 'What they would do.' }),
      path: t.arg.string({ required: true, description: 'To what, such as `payments.process`.' }),
    },
    resolve: (_root, { action, path }, { viewer }) => can(viewer, action, path),
  }),
)

export const grantsAsRead = (t: InputBuilder): InputFieldMap => ({
  grantsAsRead: t.field({
    type: [GrantInput],
    description: 'If given and no longer so, the answer is `CONFLICT`.',
  }),
})
