import { z } from 'zod'
import { canBelow } from '../access/grant-filter.ts'
import { authorise, can, type Call, type Viewer } from '../access/viewer.ts'
import type { Prisma } from '../platform/database.ts'
import { once } from '../platform/idempotency.ts'
import { parseInput } from '../platform/input.ts'
import { addJob } from '../platform/jobs.ts'
import { refuse, Refusal, type Problem } from '../platform/refusal.ts'
import { seal } from '../platform/sealing.ts'
import { inTransaction } from '../platform/transaction.ts'
import { requireScript } from './catalog.ts'
import { isSecret, type ScriptInfo } from './description.ts'
import { finishRun } from './finish.ts'
import { checkInputs, dataInput, isEmpty } from './inputs.ts'
import type { ScriptCall } from './settings.ts'
import { mayRun, requireRun, WITHOUT_SECRETS, type Run } from './visible.ts'

export const SCRIPT_TASK = 'runScript'

const request = z.object({
  script: z.string().regex(/^[\w-]+\.[\w-]+$/, 'Expected a module and an export, such as zones.addZone'),
  data: z.unknown().optional(),
  commit: z.boolean().nullish(),
  idempotencyKey: z.string().nullish(),
})

/** Checks the inputs and records a run. With `queue` a worker takes it; without, the caller must. */
export async function createRun(
  outer: ScriptCall,
  input: unknown,
  { address = null, queue = true }: { address?: string | null; queue?: boolean } = {},
): Promise<Run> {
  const { viewer, config } = outer
  if (!canBelow(viewer, 'run', 'scripts')) authorise(viewer, 'run', 'scripts')
  const { script: id, data, idempotencyKey: key, ...asked } = parseInput(request, input)
  const userId = authorise(viewer, 'run', `scripts.${id}`)
  const script = await requireScript(config.scripts, id)
  const inputs = await checkInputs(outer, script, data)
  const commit = asked.commit ?? script.commitDefault
  // Passwords stay out of the comparison, whose stored hash would let them be guessed.
  const files = Object.values(inputs.arguments).flatMap((each) => ('base64' in each ? each.base64 : []))

  const runId = await inTransaction(outer, ({ db }) =>
    once(db, { userId, key, input: ['runScript', id, inputs.shown, commit, ...files] }, async () => {
      const { via } = viewer
      // Or a script that is slower than its schedule would pile up.
      if (
        via.startsWith('schedule:') &&
        (await db.scriptRun.count({ where: { script: id, via, finishedAt: null } })) > 0
      )
        refuse('ALREADY_RUNNING', 'The run that this schedule started last has not finished yet')
      const run = await db.scriptRun.create({
        data: {
          script: id,
          userId,
          via,
          address,
          commit,
          inputs: inputs.shown,
          timeLimit: script.timeLimitSeconds,
          keyBounds: viewer.key as Prisma.InputJsonValue | undefined,
          sealed: await seal(db, config, JSON.stringify(inputs.arguments)),
        },
        select: { id: true },
      })
      if (queue) await addJob(db, SCRIPT_TASK, { runId: run.id, keyId: viewer.keyId })
      return run.id
    }),
  )
  const run = await outer.db.scriptRun.findUnique({ where: { id: runId }, omit: WITHOUT_SECRETS })
  return (
    run ??
    refuse(
      'IDEMPOTENCY_KEY_REUSED',
      'This key started a run that has since been cleaned up',
      'idempotencyKey',
    )
  )
}

/** Why a schedule could not run this. It would have to keep passwords, and cannot keep files. */
export async function problemsAsScheduled(call: ScriptCall, input: unknown): Promise<readonly Problem[]> {
  try {
    const { script: id, data } = parseInput(request, input)
    authorise(call.viewer, 'run', `scripts.${id}`)
    const script = await requireScript(call.config.scripts, id)
    refuseSecrets(script, dataInput.safeParse(data).data ?? {})
    await checkInputs(call, script, data)
    return []
  } catch (error) {
    if (error instanceof Refusal) return error.problems
    throw error
  }
}

function refuseSecrets({ variables }: ScriptInfo, data: Record<string, unknown>): void {
  const secret = variables.find(
    (each) => isSecret(each) && (!isEmpty(data[each.name]) || (each.required && each.default === undefined)),
  )
  if (secret) refuse('INVALID', 'A schedule cannot hold a password or a file', `data.${secret.name}`)
}

export const mayCancel = (viewer: Viewer, { script, userId, finishedAt }: Run): boolean =>
  !finishedAt && mayRun(viewer, script) && (viewer.userId === userId || can(viewer, 'run', 'admin.scripts'))

/** From the moment this returns, the run can no longer commit. */
export async function cancelRun(call: Call, input: unknown): Promise<Run> {
  const { db, viewer } = call
  if (!canBelow(viewer, 'run', 'scripts')) authorise(viewer, 'run', 'scripts')
  const run = await requireRun(call, input)
  if (!mayCancel(viewer, { ...run, finishedAt: null }))
    refuse('FORBIDDEN', 'Only its user or an administrator can cancel a run')
  const where = { id: run.id, finishedAt: null, committed: false }
  const [asked] = await db.scriptRun.updateManyAndReturn({
    where,
    data: { cancelRequested: true },
    select: { status: true },
  })
  if (!asked) refuse('ALREADY_FINISHED', 'The run has finished already', 'id')
  if (asked.status === 'QUEUED') await finishRun(db, run.id, 'CANCELLED')
  return db.scriptRun.findUniqueOrThrow({ where: { id: run.id }, omit: WITHOUT_SECRETS })
}
