import { json } from 'node:stream/consumers'
import type { GraphQLSchema } from 'graphql'
import type { Executor } from '../schedules/executor.ts'
import type { Operate } from '../scripts/child/execute.ts'
import { describeModule, loadModule } from '../scripts/child/module.ts'
import { captureConsole, report, reportFailure } from '../scripts/child/reports.ts'
import { startWatchdog } from '../scripts/child/watchdog.ts'
import { SPARE, type Order, type RunOrder } from '../scripts/protocol.ts'

type LoadSchema = () => Promise<GraphQLSchema>

/** The whole life of a script's process: one order, its reports, and the end. */
export async function runScriptProcess(loadSchema: LoadSchema): Promise<never> {
  startWatchdog()
  if (process.argv.includes(SPARE))
    await Promise.all([import('../../sdk.ts'), import('../scripts/child/execute.ts')])
  const order = (await json(process.stdin)) as Order
  const fail = (error: unknown): never => {
    reportFailure(error, order.folder, order.task === 'run')
    process.exit(1)
  }
  process.on('uncaughtException', fail)
  // Or a promise that never settles would end the process as if all were well.
  setInterval(() => {}, 60_000)

  const sdk = await import('../../sdk.ts')
  if (order.task === 'describe') {
    report({ type: 'loading' })
    report({ type: 'described', module: await loadModule(order, sdk).then(describeModule).catch(fail) })
  } else {
    const { execute } = await import('../scripts/child/execute.ts')
    captureConsole()
    await execute(order, loadModule(order, sdk).catch(fail), operator(order, loadSchema)).catch(fail)
    report({ type: 'done' })
  }
  process.exit(0)
}

/** The schema is slow to build, so only a script that calls the API pays for it. */
function operator({ settings }: RunOrder, loadSchema: LoadSchema): Operate {
  let executor: Promise<Executor> | undefined
  async function create(): Promise<Executor> {
    const [{ createExecutor }, { loadConfig }] = await Promise.all([
      import('../http/executor.ts'),
      import('./load-config.ts'),
    ])
    return createExecutor(await loadSchema(), { config: await loadConfig(settings) })
  }
  return async (call, document, variables) =>
    (await (executor ??= create())).operate(call, { document, variables })
}
