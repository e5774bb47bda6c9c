import { billingPaths } from '../../server/registry/ownership.ts'
import { builder, SIGNED_IN } from '../builder.ts'
import { readable } from '../registry/registrar.ts'
import { MoneyType } from '../scalars.ts'

builder.prismaObject('Credit', {
  description: "A registrar's account in one zone and currency.",
  authScopes: SIGNED_IN,
  fields: (t) => ({
    zone: t.relation('zone', { description: 'Where it can be spent.' }),
    balance: t.field({
      type: MoneyType,
      description: 'Without VAT.',
      resolve: ({ balance, currency }) => ({ minor: balance, currency }),
    }),
  }),
})

builder.prismaObjectField('Registrar', 'credits', (t) =>
  t.relation('credits', {
    description: 'Its credit in each zone and currency where money has moved.',
    authScopes: readable((registrar) => billingPaths(registrar, 'credits')),
    query: { orderBy: [{ zone: { name: 'asc' } }, { currency: 'asc' }] },
  }),
)
