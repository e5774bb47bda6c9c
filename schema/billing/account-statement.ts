import {
  accountStatement,
  type CreditStatement,
  type Movement,
} from '../../server/billing/account-statement.ts'
import { builder, PUBLIC, SIGNED_IN } from '../builder.ts'
import { MoneyType } from '../scalars.ts'

const Kind = builder.enumType('MovementKind', {
  description: 'What moved a credit.',
  values: {
    PAYMENT: { description: 'Money from the registrar.' },
    CHARGE: { description: 'An account invoice.' },
    REVERSAL: { description: 'A payment that was taken back.' },
  },
})

const MovementType = builder.objectRef<Movement & { currency: string }>('CreditMovement').implement({
  description: 'One posting, as the registrar sees it.',
  authScopes: PUBLIC,
  fields: (t) => {
    const amount = (key: 'received' | 'change' | 'balance', description: string) =>
      t.field({
        type: MoneyType,
        description,
        resolve: (movement) => ({ minor: movement[key], currency: movement.currency }),
      })
    return {
      date: t.expose('date', { type: 'Date', description: 'Its tax date.' }),
      kind: t.expose('kind', { type: Kind, description: 'What it was.' }),
      invoiceNumber: t.exposeString('invoiceNumber', {
        nullable: true,
        description: 'Null for a payment that only paid debts.',
      }),
      note: t.exposeString('note', {
        nullable: true,
        description: 'What was charged for, or why a payment was taken back.',
      }),
      received: amount('received', 'The money that came, with VAT.'),
      change: amount('change', 'By how much the credit moved, without VAT.'),
      balance: amount('balance', 'The credit after it.'),
    }
  },
})

const CreditStatementType = builder.objectRef<CreditStatement>('CreditStatement').implement({
  description: 'One credit over a period.',
  authScopes: SIGNED_IN,
  fields: (t) => ({
    zone: t.exposeString('zone', { description: "The zone's name." }),
    opening: t.field({
      type: MoneyType,
      description: 'Before the first day.',
      resolve: ({ opening, currency }) => ({ minor: opening, currency }),
    }),
    closing: t.field({
      type: MoneyType,
      description: 'After the last day.',
      resolve: ({ closing, currency }) => ({ minor: closing, currency }),
    }),
    movements: t.field({
      type: [MovementType],
      description: 'Oldest first.',
      resolve: ({ movements, currency }) => movements.map((each) => ({ ...each, currency })),
    }),
  }),
})

builder.queryField('accountStatement', (t) =>
  t.field({
    type: [CreditStatementType],
    description:
      "A registrar's statement of account, for each of its credits. `/files/account-statement.pdf` takes the same arguments.",
    authScopes: SIGNED_IN,
    args: {
      registrar: t.arg.string({ required: true, description: 'Its handle.' }),
      from: t.arg({ type: 'Date', required: true, description: 'The first tax date.' }),
      to: t.arg({ type: 'Date', required: true, description: 'The last tax date.' }),
    },
    resolve: async (_root, period, context) => (await accountStatement(context, period)).credits,
  }),
)
