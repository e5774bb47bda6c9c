import { overviewOf, type Overview } from '../../server/payments/overview.ts'
import { builder, PUBLIC } from '../builder.ts'
import { MoneyType } from '../scalars.ts'
import { Report } from './processing.ts'

const DayTotal = builder.objectRef<Overview['moneyIn'][number]>('DayTotal').implement({
  description: 'The money that came in on one day in one currency.',
  authScopes: PUBLIC,
  fields: (t) => ({
    date: t.expose('date', { type: 'Date', description: 'The booking date.' }),
    amount: t.field({ type: MoneyType, description: 'The sum.', resolve: (sum) => sum }),
    count: t.exposeInt('count', { description: 'How many payments.' }),
  }),
})

const ObjectiveTotal = builder.objectRef<Overview['byObjective'][number]>('ObjectiveTotal').implement({
  description: 'The payments with one objective in one currency.',
  authScopes: PUBLIC,
  fields: (t) => ({
    objective: t.exposeString('objective', {
      nullable: true,
      description: 'Null for those that still wait.',
    }),
    amount: t.field({ type: MoneyType, description: 'The sum.', resolve: (sum) => sum }),
    count: t.exposeInt('count', { description: 'How many payments.' }),
  }),
})

const OverviewType = builder.objectRef<Overview>('Overview').implement({
  description: 'Payments over a period. Currencies are never added together.',
  authScopes: { grant: 'read payments' },
  fields: (t) => ({
    from: t.expose('from', { type: 'Date', description: 'Its first day.' }),
    to: t.expose('to', { type: 'Date', description: 'Its last day.' }),
    moneyIn: t.expose('moneyIn', {
      type: [DayTotal],
      description: 'By day, without the days when none came.',
    }),
    byObjective: t.expose('byObjective', {
      type: [ObjectiveTotal],
      description: 'By currency, the largest first.',
    }),
    offered: t.int({
      description: 'How many incoming payments have left IMPORTED.',
      resolve: ({ matched }) => matched.of,
    }),
    matchedAutomatically: t.int({
      description: 'How many of those were processed without staff.',
      resolve: ({ matched }) => matched.automatically,
    }),
    failingProcessors: t.expose('failingProcessors', {
      type: [Report],
      description: 'Those failing now, whatever the period.',
    }),
  }),
})

builder.queryField('overview', (t) =>
  t.field({
    type: OverviewType,
    description: 'By default the 30 days up to the newest payment; at most 366.',
    authScopes: { grant: 'read payments' },
    args: {
      from: t.arg({ type: 'Date', description: 'The first booking date.' }),
      to: t.arg({ type: 'Date', description: 'The last.' }),
    },
    resolve: (_root, period, context) => overviewOf(context, period),
  }),
)
