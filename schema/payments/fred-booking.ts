import type { InvoiceReference } from '../../server/payments/processors/fred/accounting.ts'
import { builder } from '../builder.ts'

const READ = { grant: 'read billing.invoices' } as const

const InvoiceKind = builder.enumType('FredInvoiceType', {
  description: 'What an invoice in FRED is for.',
  values: {
    ADVANCE: { value: 'advance', description: 'Money received before it is spent.' },
    ACCOUNT: { value: 'account', description: 'A charge for services.' },
  } as const,
})

const FredInvoiceType = builder.objectRef<InvoiceReference>('FredInvoice').implement({
  description: 'An invoice that FRED issued for a payment, or paid with it.',
  authScopes: READ,
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id in FRED.' }),
    number: t.exposeString('number', { description: 'Its number.' }),
    type: t.expose('type', { type: InvoiceKind, description: 'What it is for.' }),
  }),
})

const FredBookingType = builder.prismaObject('FredBooking', {
  description: 'How a FRED registry booked a payment.',
  authScopes: { grant: 'read payments' },
  fields: (t) => ({
    registrar: t.exposeString('registrar', { description: "The registrar's handle in FRED." }),
    zone: t.exposeString('zone', { description: 'The zone in FRED.' }),
    invoices: t.field({
      type: [FredInvoiceType],
      nullable: true,
      description: "The invoices issued or paid. Null when FRED's answer was lost.",
      authScopes: READ,
      resolve: ({ invoices }) => invoices as InvoiceReference[] | null,
    }),
    credit: t.expose('credit', {
      type: 'Decimal',
      nullable: true,
      description: "The credit that FRED reported. Null when FRED's answer was lost.",
      authScopes: READ,
    }),
  }),
})

builder.prismaObjectField('Payment', 'fredBooking', (t) =>
  t.field({
    type: FredBookingType,
    nullable: true,
    description: 'How FRED booked it, once that is known.',
    authScopes: { grant: 'read payments' },
    select: { fred: true },
    resolve: ({ fred }) => fred.find(({ booked }) => booked),
  }),
)
