import type { InputFieldMap } from '@pothos/core'
import { endSession, signIn } from '../../server/access/sessions.ts'
import { present } from '../../server/platform/collections.ts'
import type { InputBuilder } from '../builder.ts'
import { defineMutation } from '../mutation.ts'

export const credentialFields = (t: InputBuilder): InputFieldMap => ({
  password: t.string({ required: true, description: 'The password as it is now.' }),
  code: t.string({ description: 'A one-time or recovery code, after the answer `CODE_REQUIRED`.' }),
})

defineMutation('signIn', {
  description: 'Starts a session of 12 hours, kept in a cookie. Programs send an API key instead.',
  public: true,
  schedulable: false,
  input: (t) => ({
    email: t.string({ required: true, description: "The user's e-mail address." }),
    ...credentialFields(t),
  }),
  async perform({ db, peer }, input) {
    present(peer).keepSession(await signIn(db, input, present(peer)))
  },
})

defineMutation('signOut', {
  description: 'Ends the session.',
  schedulable: false,
  async perform(context) {
    const id = context.viewer.sessionId
    if (id !== undefined) await endSession(context, { id })
    context.peer?.keepSession(null)
  },
})

defineMutation('endSession', {
  description: "Ends one of the viewer's own sessions.",
  schedulable: false,
  input: (t) => ({ id: t.id({ required: true, description: "The session's id." }) }),
  perform: endSession,
})
