import type { Explanation, Verdict } from '../../server/access/why.ts'
import { explainAccess } from '../../server/entities/why.ts'
import { builder } from '../builder.ts'
import { EntityTypeType } from '../entities/field.ts'
import { ActionType, GrantType } from './grant.ts'

const READ = { grant: 'read admin.users' } as const

const SourceKind = builder.enumType('GrantSourceKind', {
  description: 'Where grants come from.',
  values: {
    ROLE: { value: 'role', description: 'A staff role.' },
    MEMBERSHIP: { value: 'membership', description: 'An organisation, with what its admins have delegated.' },
    OWN: { value: 'own', description: "The user's own grants." },
  } as const,
})

const VerdictType = builder.objectRef<Verdict>('AccessVerdict').implement({
  description: 'What one source says of one path.',
  authScopes: READ,
  fields: (t) => ({
    kind: t.expose('kind', { type: SourceKind, description: 'The kind of source.' }),
    name: t.exposeString('name', { nullable: true, description: "The role, or the organisation's name." }),
    path: t.exposeString('path', { description: 'The path asked about.' }),
    grant: t.expose('grant', {
      type: GrantType,
      nullable: true,
      description: 'The grant that decides; null when none matches.',
    }),
    allows: t.exposeBoolean('allows', { description: 'Whether that grant has the action.' }),
  }),
})

const ExplanationType = builder.objectRef<Explanation>('AccessExplanation').implement({
  description: 'Why a user may or may not act. One verdict that allows is enough.',
  authScopes: READ,
  fields: (t) => ({
    allowed: t.exposeBoolean('allowed', { description: 'The answer.' }),
    isDisabled: t.exposeBoolean('isDisabled', { description: 'A disabled user may do nothing.' }),
    paths: t.exposeStringList('paths', { description: 'The paths by which the object is known.' }),
    verdicts: t.field({
      type: [VerdictType],
      description: 'For each source and path.',
      resolve: ({ verdicts }) => verdicts,
    }),
  }),
})

builder.queryField('why', (t) =>
  t.field({
    type: ExplanationType,
    description: 'Which grant gives or denies a user an action, on a record or on a path.',
    authScopes: READ,
    args: {
      userId: t.arg.id({ required: true, description: 'Who would act.' }),
      action: t.arg({ type: ActionType, required: true, description: 'What they would do.' }),
      type: t.arg({ type: EntityTypeType, description: "The record's type." }),
      id: t.arg.id({ description: "The record's id." }),
      path: t.arg.string({ description: 'Instead of a record.' }),
    },
    resolve: (_root, question, context) => explainAccess(context, question),
  }),
)
