import type { Viewer } from '../access/viewer.ts'
import type { LogLevel } from '../platform/database.ts'
import type { Settings } from '../platform/settings.ts'
import type { ScriptSettings } from './settings.ts'

// A script's process reads one order as JSON from standard input, and writes a report a line to descriptor 3.

export const REPORTS = 3

/** The flag of a process that is started before its order, and should use the time. */
export const SPARE = '--spare'

export interface ModuleOrder extends Pick<ScriptSettings, 'folder' | 'cacheFolder'> {
  file: string
}

/** A checked input. Records go by their row ids, and a file's bytes in Base64. */
export type Argument =
  | { value: unknown; isSecret?: boolean }
  | { model: string; rowIds: number[]; many: boolean }
  | { fileName: string; base64: string }

export interface RunOrder extends ModuleOrder {
  runId: number
  exportName: string
  commit: boolean
  arguments: Record<string, Argument>
  viewer: Viewer
  address: string | null
  settings: Settings & { databaseUrl: string }
}

export type Order = ({ task: 'describe' } & ModuleOrder) | ({ task: 'run' } & RunOrder)

export type Report =
  | { type: 'loading' }
  | { type: 'described'; module: unknown }
  | { type: 'line'; at: number; level: LogLevel; message: string }
  | { type: 'progress'; share: number; label: string | null }
  | { type: 'done' }
  | { type: 'failed'; message: string }

/** Names a run's connections, so that they can be ended along with it. */
export const applicationName = (runId: number): string => `regdesk script ${runId}`
