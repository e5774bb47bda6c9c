import type { GraphQLSchema } from 'graphql'
import { createExecutor } from '../../http/executor.ts'
import { httpUrl, startHttpServer } from '../../http/server.ts'
import type { Executor } from '../../schedules/executor.ts'
import { startWorker } from '../../schedules/worker.ts'
import { startScriptWorker } from '../../scripts/worker.ts'
import { startPort43, type Port43Server } from '../../whois/port43/server.ts'
import { createRateLimit } from '../../whois/rate-limit.ts'
import { mailTasks } from '../mail.ts'
import { asOperator, type Operator } from '../operator.ts'
import { createRoutes } from '../routes.ts'

export interface ServeOptions {
  port?: number
  whoisPort?: number
  worker?: boolean
}

export async function serve(loadSchema: () => Promise<GraphQLSchema>, options: ServeOptions): Promise<void> {
  const schema = await loadSchema()
  await asOperator((operator) => serveUntilInterrupted(operator, schema, options))
}

export async function serveUntilInterrupted(
  operator: Operator,
  schema: GraphQLSchema,
  options: ServeOptions,
): Promise<void> {
  const { db, config, settings } = operator
  const interrupted = operator.interrupted()
  const executor = createExecutor(schema, { config })
  const routes = createRoutes(schema, config, executor)
  const rateLimit = createRateLimit(settings.rateLimit)
  const door = { db, rateLimit, trustProxy: settings.trustProxy, url: settings.url }
  const server = await startHttpServer(door, routes, { ...settings, port: options.port ?? settings.port })
  let whois: Port43Server | undefined
  try {
    if (options.whoisPort !== undefined) {
      whois = await startPort43({ db, config, rateLimit }, settings.host, options.whoisPort)
      console.log(`Whois is on port ${whois.port}.`)
    }
    const stopWorker = options.worker === false ? null : await startWork(operator, executor, server.url)
    console.log(`regdesk is at ${server.url} (API at ${server.url}/graphql). Ctrl-C stops it.`)
    await interrupted
    await stopWorker?.()
  } finally {
    await Promise.all([server.close(), whois?.close()])
  }
}

export async function worker(loadSchema: () => Promise<GraphQLSchema>): Promise<void> {
  const schema = await loadSchema()
  await asOperator(async (operator) => {
    const interrupted = operator.interrupted()
    const { config, settings } = operator
    const stop = await startWork(
      operator,
      createExecutor(schema, { config }),
      httpUrl(settings.host, settings.port),
    )
    console.log('The worker is running schedules and scripts, and sending mail. Ctrl-C stops it.')
    await interrupted
    await stop()
  })
}

async function startWork(
  { db, database, config, settings }: Operator,
  executor: Executor,
  serverUrl: string,
): Promise<() => Promise<unknown>> {
  const stops = [
    await startWorker(
      database,
      executor,
      mailTasks(db, config, { ...settings, url: settings.url ?? serverUrl }),
    ),
    await startScriptWorker(database, config.scripts, settings),
  ]
  return () => Promise.all(stops.map((stop) => stop()))
}
