import { setTimeout as sleep } from 'node:timers/promises'
import { findKeyViewer } from '../access/keys.ts'
import { findViewer, type Viewer } from '../access/viewer.ts'
import { present } from '../platform/collections.ts'
import type { Db, ScriptRun, ScriptStatus } from '../platform/database.ts'
import { log } from '../platform/log.ts'
import { messageOf } from '../platform/refusal.ts'
import { unseal } from '../platform/sealing.ts'
import { requireScript } from './catalog.ts'
import { finishRun } from './finish.ts'
import { Journal } from './journal.ts'
import { startProcess } from './process.ts'
import type { Order, RunOrder } from './protocol.ts'
import type { ScriptSettings } from './settings.ts'
import { mayRun } from './visible.ts'

const TICK_MS = 40

export interface Supervisor {
  db: Db
  scripts: ScriptSettings
  /** What the process needs to reach the database and read the config. */
  settings: RunOrder['settings']
  /** Ends the run, because this process is stopping. */
  stopping: AbortSignal
}

interface RunJob {
  runId: number
  /** The API key that started the run. */
  keyId?: number
}

type Outcome = [status: ScriptStatus, cause?: string]

/** Takes a queued run, and sees it through in a process of its own. A repeated job finds it taken. */
export async function performRun(supervisor: Supervisor, { runId: id, keyId }: RunJob): Promise<void> {
  const { db } = supervisor
  const now = new Date()
  const [run] = await db.scriptRun.updateManyAndReturn({
    where: { id, status: 'QUEUED', finishedAt: null },
    data: { status: 'RUNNING', startedAt: now, heartbeatAt: now },
  })
  if (!run) return
  const outcome = await orderFor(supervisor, run, keyId)
    .then((order) => supervise(supervisor, run, order))
    .catch((error: unknown): Outcome => ['FAILED', messageOf(error)])
  await finishRun(db, id, ...outcome)
}

async function orderFor(
  { db, scripts, settings }: Supervisor,
  run: ScriptRun,
  keyId?: number,
): Promise<Order> {
  const user = await findViewer(db, { id: run.userId }, `script:${run.script} #${run.id}`)
  const viewer = user && {
    ...user,
    key: (run.keyBounds ?? undefined) as Viewer['key'],
    keyId,
    inScript: true,
  }
  if (!viewer || !mayRun(viewer, run.script)) throw new Error('Its user may no longer run the script')
  if (keyId !== undefined && !(await findKeyViewer(db, { id: keyId })))
    throw new Error('The API key that started it has expired or been revoked')
  const { file, exportName } = await requireScript(scripts, run.script)
  const { folder, cacheFolder } = scripts
  const { id: runId, commit, address } = run
  const given = JSON.parse(await unseal(db, settings, present(run.sealed))) as RunOrder['arguments']
  return {
    task: 'run',
    folder,
    cacheFolder,
    file,
    exportName,
    runId,
    commit,
    address,
    viewer,
    settings,
    arguments: given,
  }
}

async function supervise(
  { db, stopping }: Supervisor,
  { id, timeLimit }: ScriptRun,
  order: Order,
): Promise<Outcome> {
  const journal = new Journal(db, id)
  let outcome: Outcome | undefined
  const child = startProcess(order, (report) => {
    if (report.type === 'done') outcome ??= ['SUCCEEDED']
    else if (report.type === 'failed') outcome ??= ['FAILED', 'The script failed']
    journal.note(report)
  })
  const stop = (...why: Outcome): void => {
    outcome ??= why
    child.kill()
  }
  const timer = setTimeout(
    stop,
    1000 * timeLimit,
    'TIMED_OUT',
    `The script passed its time limit of ${timeLimit} s`,
  )

  let end: string | undefined
  void child.ended.then((how) => (end = how))
  while (end === undefined) {
    await sleep(TICK_MS)
    if (stopping.aborted) stop('FAILED', 'Its worker was stopped')
    // The script's own connection decides its fate, so a lost one of ours is only a gap.
    const isWanted = await journal.flush().catch((error: unknown) => (log.warn(error), true))
    if (!isWanted) stop('CANCELLED')
  }
  clearTimeout(timer)
  await journal.flush()
  return outcome ?? ['FAILED', end]
}
