import type { Db, LogLevel } from '../platform/database.ts'
import type { Variable } from './vars.ts'

type Variables = Record<string, Variable>

export type DataOf<Vars extends Variables> = {
  [Name in keyof Vars]: Vars[Name] extends Variable<infer Value> ? Value : never
}

export interface ScriptContext<Data = Record<string, unknown>> {
  data: Data
  /** False in a dry run. Check it before any effect outside the database. */
  commit: boolean
  /** Prisma inside the run's transaction. It checks no grant and no rule of the registry. */
  db: Db
  /** Runs an operation of the API as the user, in the same transaction. Any error or refusal throws. */
  graphql: <Result = unknown>(document: string, variables?: Record<string, unknown>) => Promise<Result>
  request: { user: { id: number; name: string; email: string | null }; address: string | null }
  /** These read a file of the scripts folder. */
  loadJson: (path: string) => Promise<unknown>
  loadYaml: (path: string) => Promise<unknown>
  /** Either a share from 0 to 1, or so many of a total. */
  progress: (done: number, total?: number, label?: string) => void
  /** Messages are Markdown. */
  log: Record<LogLevel, (message: unknown) => void>
}

export interface Script<Vars extends Variables = Variables> {
  /** By default the name of its export. */
  name?: string
  /** Markdown. */
  description?: string
  vars?: Vars
  /** These come first in the form. The rest follow as declared. */
  fieldOrder?: readonly (keyof NoInfer<Vars> & string)[]
  /** Whether the form's commit box starts ticked. True by default. */
  commitDefault?: boolean
  /** 300 by default. */
  timeLimitSeconds?: number
  /** What it returns is the run's output. */
  run(context: ScriptContext<DataOf<Vars>>): unknown
}

const MARK = Symbol.for('regdesk.script')

export const defineScript = <Vars extends Variables = Record<never, never>>(
  script: Script<Vars>,
): Script<Vars> => Object.assign(script, { [MARK]: true })

export const isScript = (value: unknown): value is Script =>
  typeof value === 'object' && value !== null && MARK in value
