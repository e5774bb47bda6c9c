import { askForLink, findLink, followLink, type OpenLink } from '../../server/access/links.ts'
import { present } from '../../server/platform/collections.ts'
import { builder, PUBLIC } from '../builder.ts'
import { languageInputField } from '../language.ts'
import { defineMutation } from '../mutation.ts'

const TOKEN = 'What follows the `#` in the link.'

const Purpose = builder.enumType('AccountLinkPurpose', {
  description: 'What a mailed link does.',
  values: {
    SIGN_UP: { description: 'Makes an account.' },
    PASSWORD: { description: 'Sets the password of an account.' },
    INVITATION: { description: 'Joins an organisation, and makes an account if there is none.' },
  },
})

const LinkType = builder.objectRef<OpenLink>('AccountLink').implement({
  description: 'A mailed link, as whoever holds it sees it.',
  authScopes: PUBLIC,
  fields: (t) => ({
    purpose: t.expose('purpose', { type: Purpose, description: 'What it does.' }),
    email: t.exposeString('email', { description: 'Where it was sent.' }),
    organizationName: t.exposeString('organizationName', {
      nullable: true,
      description: 'What an invitation is to.',
    }),
    needsName: t.exposeBoolean('needsName', { description: 'Whether following it takes a name.' }),
    needsPassword: t.exposeBoolean('needsPassword', {
      description: 'Whether following it takes a new password.',
    }),
  }),
})

builder.queryFields((t) => ({
  accountLink: t.field({
    type: LinkType,
    nullable: true,
    description: 'What a mailed link is for; null when it is no longer valid.',
    authScopes: PUBLIC,
    args: { token: t.arg.string({ required: true, description: TOKEN }) },
    async resolve(_root, { token }, { db, peer }) {
      await peer?.countLookup()
      return findLink(db, token)
    },
  }),
  signUpIsOpen: t.boolean({
    description: 'Whether anyone may make an account.',
    authScopes: PUBLIC,
    resolve: (_root, _args, { config }) => config.accounts.signUp,
  }),
}))

for (const [name, purpose, description] of [
  ['signUp', 'SIGN_UP', 'Mails a link that makes an account, if the operator allows that.'],
  [
    'requestPasswordReset',
    'PASSWORD',
    'Mails a link that sets a new password, if the address has an account.',
  ],
] as const) {
  defineMutation(name, {
    description,
    public: true,
    schedulable: false,
    input: (t) => ({
      email: t.string({ required: true, description: 'Where to send it.' }),
      language: languageInputField(t, 'Of the mail.'),
    }),
    async perform(context, input) {
      const peer = present(context.peer)
      await peer.countLookup()
      await askForLink(context, purpose, input, peer.isLimited ? peer.address : null)
    },
  })
}

defineMutation('followAccountLink', {
  description: 'Does what a mailed link is for. It signs nobody in.',
  public: true,
  schedulable: false,
  input: (t) => ({
    token: t.string({ required: true, description: TOKEN }),
    name: t.string({ description: 'For a new account.' }),
    password: t.string({ description: 'At least 12 characters.' }),
    language: languageInputField(t, "Of a new account's mail."),
  }),
  async perform(context, input) {
    await context.peer?.countLookup()
    await followLink(context, input)
  },
})
