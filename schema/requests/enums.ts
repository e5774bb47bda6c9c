import { builder } from '../builder.ts'

export const RequestTypeType = builder.enumType('PublicRequestType', {
  description: 'What a public request asks for.',
  values: {
    SEND_PASSWORD: { description: 'A new transfer password, valid for 14 days.' },
    PERSONAL_INFO: { description: 'All data held on a contact.' },
    BLOCK_TRANSFER: { description: 'Prohibit transfer.' },
    BLOCK_CHANGES: { description: 'Prohibit transfer, update and deletion.' },
    UNBLOCK_TRANSFER: { description: 'Lift the prohibition of transfer.' },
    UNBLOCK_CHANGES: { description: 'Lift the prohibitions of transfer, update and deletion.' },
  },
})

export const ObjectKindType = builder.enumType('ObjectType', {
  description: 'A type of registry object.',
  values: {
    DOMAIN: { value: 'domain', description: 'A domain.' },
    CONTACT: { value: 'contact', description: 'A contact.' },
    NSSET: { value: 'nsset', description: 'A set of name servers.' },
    KEYSET: { value: 'keyset', description: 'A set of DNSSEC keys.' },
  } as const,
})

export const ConfirmationType = builder.enumType('ConfirmationMethod', {
  description: 'How the registry learns that a request is rightful.',
  values: {
    EMAIL_IN_REGISTRY: {
      description: 'The answer goes at once to the addresses in the registry. Not for locks.',
    },
    SIGNED_EMAIL: { description: 'Staff get an e-mail with a qualified signature.' },
    NOTARIZED_LETTER: { description: 'Staff get a letter signed before a notary.' },
  },
})

export const RequestStateType = builder.enumType('PublicRequestState', {
  description: 'How far a request has got.',
  values: {
    OPEN: { description: 'It waits for its confirmation, and for staff.' },
    ACCEPTED: { description: 'It was carried out.' },
    REJECTED: { description: 'Staff turned it down.' },
    EXPIRED: { description: 'It was not confirmed in time.' },
  },
})
