import { signIn, signOut } from '../../server/access/sessions.ts'
import { can } from '../../server/access/viewer.ts'
import { present } from '../../server/platform/collections.ts'
import { builder, PUBLIC } from '../builder.ts'
import { defineMutation } from '../mutation.ts'
import { UserType } from './user.ts'

const ActionType = builder.enumType('Action', {
  description: 'What a grant allows.',
  values: {
    READ: { value: 'read', description: 'See it.' },
    CREATE: { value: 'create', description: 'Add one.' },
    UPDATE: { value: 'update', description: 'Change it.' },
    DELETE: { value: 'delete', description: 'Remove it.' },
    RUN: { value: 'run', description: 'Set it going.' },
  } as const,
})

builder.queryFields((t) => ({
  me: t.prismaField({
    type: UserType,
    nullable: true,
    description: 'Who is asking; null for a guest.',
    authScopes: PUBLIC,
    resolve: (query, _root, _args, { db, viewer }) =>
      db.user.findFirst({ ...query, where: { id: { in: viewer.userId === null ? [] : [viewer.userId] } } }),
  }),
  can: t.boolean({
    description: 'Whether whoever is asking holds a grant.',
    authScopes: PUBLIC,
    args: {
      action: t.arg({ type: ActionType, required: true, description: 'What they would do.' }),
      path: t.arg.string({ required: true, description: 'To what, such as `payments.process`.' }),
    },
    resolve: (_root, { action, path }, { viewer }) => can(viewer, action, path),
  }),
}))

defineMutation('signIn', {
  description: 'Starts a session of 12 hours, kept in a cookie. Programs send an API key instead.',
  public: true,
  schedulable: false,
  input: (t) => ({
    email: t.string({ required: true, description: "The user's e-mail address." }),
    password: t.string({ required: true, description: 'Their password.' }),
  }),
  async perform({ db, peer }, input) {
    present(peer).keepSession(await signIn(db, input, present(peer).address))
  },
})

defineMutation('signOut', {
  description: 'Ends the session.',
  schedulable: false,
  async perform({ db, peer }) {
    if (peer?.sessionToken) await signOut(db, peer.sessionToken)
    peer?.keepSession(null)
  },
})
