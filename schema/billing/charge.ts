import { chargeRegistrar } from '../../server/billing/charge.ts'
import { debtsAmong } from '../../server/billing/open-items.ts'
import { batched } from '../batched.ts'
import { builder } from '../builder.ts'
import { defineMutation, idempotencyKey } from '../mutation.ts'
import { MoneyType } from '../scalars.ts'
import { InvoiceType } from './invoice.ts'

const debtOf = batched(
  async ({ db }, ids: readonly bigint[]) =>
    new Map((await debtsAmong(db, ids)).map((debt) => [debt.invoiceId, debt])),
)

builder.prismaObjectField('Invoice', 'unpaid', (t) =>
  t.field({
    type: MoneyType,
    nullable: true,
    description: 'What is still owed on it, with VAT. Null when nothing is.',
    async resolve({ id, type }, _args, context) {
      const debt = type === 'ACCOUNT' ? await debtOf(context, id) : undefined
      return debt && { minor: debt.net + debt.vat, currency: debt.currency }
    },
  }),
)

defineMutation('chargeRegistrar', {
  description:
    'Issues an account invoice. It draws on unspent advances, and the next payments settle what is left.',
  input: (t) => ({
    registrar: t.string({ required: true, description: 'Its handle.' }),
    zone: t.string({ required: true, description: 'The zone whose credit it lowers.' }),
    net: t.field({ type: 'Decimal', required: true, description: 'The amount without VAT.' }),
    currency: t.string({ required: true, description: 'An ISO 4217 code.' }),
    description: t.string({ required: true, description: 'What it is for. It stands on the invoice.' }),
    taxDate: t.field({ type: 'Date', description: 'By default, today.' }),
    idempotencyKey: idempotencyKey(t),
  }),
  perform: chargeRegistrar,
  payload: (t) => ({
    invoice: t.prismaField({
      type: InvoiceType,
      authScopes: { grant: 'read billing.invoices' },
      nullable: true,
      description: 'The account invoice.',
      resolve: (query, { result }, _args, { db }) =>
        db.invoice.findFirst({ ...query, where: { id: { in: result === null ? [] : [result] } } }),
    }),
  }),
})
