import { processPayments } from '../../server/payments/chain/process-payments.ts'
import { reportsOf, type ProcessorReport } from '../../server/payments/chain/run.ts'
import { builder } from '../builder.ts'
import { connectionOf, newestFirst, nodesQuery, pageArguments } from '../connection.ts'
import { defineMutation } from '../mutation.ts'

const READ = { grant: 'read payments.process' } as const

export const Report = builder.objectRef<ProcessorReport>('ProcessorReport').implement({
  description: 'What went wrong with a processor in a run, or what a dry run kept from it.',
  authScopes: READ,
  fields: (t) => ({
    processor: t.exposeString('processor', { description: 'Its name.' }),
    failed: t.exposeInt('failed', { description: 'How many payments got no answer from it.' }),
    lastError: t.exposeString('lastError', { nullable: true, description: 'Why, the last time.' }),
    wouldBeOffered: t.exposeInt('wouldBeOffered', {
      description: 'How many a dry run did not send to it, as it is remote.',
    }),
  }),
})

const ProcessingRun = builder.prismaObject('ProcessingRun', {
  description: 'One pass of the chain over the waiting payments.',
  authScopes: READ,
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id.' }),
    user: t.relation('user', { description: 'Who started it.' }),
    from: t.expose('dateFrom', {
      type: 'Date',
      nullable: true,
      description: 'The first booking date it took.',
    }),
    to: t.expose('dateTo', { type: 'Date', nullable: true, description: 'The last booking date it took.' }),
    includeDeferred: t.exposeBoolean('includeDeferred', {
      description: 'Whether it took deferred payments too.',
    }),
    dryRun: t.exposeBoolean('dryRun', { description: 'Whether it changed nothing.' }),
    processed: t.exposeInt('processed', { description: 'How many payments it processed.' }),
    deferred: t.exposeInt('deferred', { description: 'How many it left for staff.' }),
    failed: t.exposeInt('failed', { description: 'How many got no answer from a processor.' }),
    reports: t.field({
      type: [Report],
      description: 'Processors that failed or were spared.',
      resolve: reportsOf,
    }),
    startedAt: t.expose('startedAt', { type: 'DateTime', description: 'When it started.' }),
    finishedAt: t.expose('finishedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'Null while it runs, or if it was cut off.',
    }),
  }),
})

const ProcessingRunConnection = connectionOf(ProcessingRun)

builder.queryField('processingRuns', (t) =>
  t.field({
    type: ProcessingRunConnection,
    description: 'Runs of the chain, newest first.',
    authScopes: READ,
    args: pageArguments(t.arg),
    resolve: (_root, page, context, info) =>
      newestFirst(context.db.processingRun, {}, page, nodesQuery(context, info)),
  }),
)

defineMutation('processPayments', {
  description:
    'Offers the waiting payments to the chain, oldest first. Runs may overlap, and a repeat is harmless.',
  input: (t) => ({
    from: t.field({ type: 'Date', description: 'Only those booked on this day or later.' }),
    to: t.field({ type: 'Date', description: 'Only those booked on this day or earlier.' }),
    includeDeferred: t.boolean({ description: 'Offer the deferred ones again.' }),
    dryRun: t.boolean({
      description: 'Count what would happen, change nothing, and call no remote processor.',
    }),
  }),
  async perform(context, input) {
    const run = await processPayments(context, input)
    if (run.failed > 0) context.onFailure?.()
    return run
  },
  payload: (t) => ({
    run: t.expose('result', { type: ProcessingRun, nullable: true, description: 'What it did.' }),
  }),
})
