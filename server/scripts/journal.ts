import type { Db } from '../platform/database.ts'
import { tableOf } from '../platform/rows.ts'
import type { Report } from './protocol.ts'

const HEARTBEAT_MS = 3000
const CANCEL_CHECK_MS = 250

type Line = Extract<Report, { type: 'line' }>

/** Stores what a run reports, outside its transaction, so that it shows at once and outlasts a rollback. */
export class Journal {
  readonly #lines: Line[] = []
  #stored = 0
  #progress: { progress: number; progressLabel: string | null } | undefined
  #checkedAt = performance.now()
  #beatAt = performance.now()

  constructor(
    private readonly db: Db,
    private readonly id: number,
  ) {}

  note(report: Report): void {
    if (report.type === 'line') this.#lines.push(report)
    if (report.type === 'failed')
      this.#lines.push({ type: 'line', at: Date.now(), level: 'failure', message: report.message })
    if (report.type === 'progress') this.#progress = { progress: report.share, progressLabel: report.label }
  }

  /** False once the run has been cancelled, or closed by someone else. */
  async flush(): Promise<boolean> {
    const { db, id } = this
    const batch = [...this.#lines]
    if (batch.length > 0) {
      const given = tableOf('given', batch, {
        number: ['int', (_line, index) => this.#stored + index + 1],
        at: ['timestamptz', ({ at }) => new Date(at).toISOString()],
        level: ['log_level', ({ level }) => level],
        message: ['text', ({ message }) => message],
      })
      await db.$executeRaw`INSERT INTO script_lines SELECT ${id}, * FROM ${given} ON CONFLICT DO NOTHING`
      this.#stored += this.#lines.splice(0, batch.length).length
    }
    if (this.#progress || performance.now() - this.#beatAt > HEARTBEAT_MS) {
      const data = { ...this.#progress, heartbeatAt: new Date() }
      ;[this.#progress, this.#beatAt] = [undefined, performance.now()]
      await db.scriptRun.updateMany({ where: { id }, data })
    }
    if (performance.now() - this.#checkedAt < CANCEL_CHECK_MS) return true
    this.#checkedAt = performance.now()
    return (await db.scriptRun.count({ where: { id, cancelRequested: false, finishedAt: null } })) > 0
  }
}
