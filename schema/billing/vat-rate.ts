import { createVatRate, deleteVatRate, updateVatRate } from '../../server/billing/vat-rates.ts'
import { formatDecimal } from '../../server/platform/money.ts'
import { builder } from '../builder.ts'
import { defineMutation } from '../mutation.ts'

export const percentOf = (basisPoints: number): string =>
  formatDecimal(BigInt(basisPoints), 2).replace(/\.00$|0$/, '')

const VatRate = builder.prismaObject('VatRate', {
  description: 'A VAT rate, valid until the next one starts.',
  authScopes: { grant: 'read billing.vatRates' },
  fields: (t) => ({
    validFrom: t.expose('validFrom', { type: 'Date', description: 'Its first day.' }),
    percent: t.field({
      type: 'Decimal',
      description: 'Such as `21`.',
      resolve: ({ basisPoints }) => percentOf(basisPoints),
    }),
  }),
})

builder.queryField('vatRates', (t) =>
  t.prismaField({
    type: [VatRate],
    description: 'All VAT rates, oldest first.',
    authScopes: { grant: 'read billing.vatRates' },
    resolve: (query, _root, _args, { db }) =>
      db.vatRate.findMany({ ...query, orderBy: { validFrom: 'asc' } }),
  }),
)

for (const [name, description, perform] of [
  ['createVatRate', 'Adds a VAT rate.', createVatRate],
  [
    'updateVatRate',
    'Corrects the rate that starts on a day. Invoices already issued keep theirs.',
    updateVatRate,
  ],
] as const) {
  defineMutation(name, {
    description,
    input: (t) => ({
      validFrom: t.field({ type: 'Date', required: true, description: 'Its first day.' }),
      percent: t.field({
        type: 'Decimal',
        required: true,
        description: 'From 0 to 100, with at most two decimals.',
      }),
    }),
    perform,
    payload: (t) => ({
      vatRate: t.expose('result', { type: VatRate, nullable: true, description: 'The rate.' }),
    }),
  })
}

defineMutation('deleteVatRate', {
  description: 'Deletes the rate that starts on a day. Invoices already issued keep theirs.',
  input: (t) => ({ validFrom: t.field({ type: 'Date', required: true, description: 'Its first day.' }) }),
  perform: deleteVatRate,
})
