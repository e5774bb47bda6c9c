import type { EntityCall } from '../entities/definition.ts'

export interface ScriptSettings {
  folder: string
  /** Holds the scripts as compiled, so that a run starts sooner. */
  cacheFolder: string
  /** For encrypting passwords and files. Without it, one is generated and kept in the database. */
  secret: string | undefined
}

export type ScriptCall = EntityCall & { config: { scripts: ScriptSettings } }

const MIB = 1024 * 1024

export const SCRIPT_LIMITS = {
  loadSeconds: 5,
  heapMegabytes: 512,
  residentBytes: 1024 * MIB,
  fileBytes: 10 * MIB,
  lines: 50_000,
  lineLength: 10_000,
  logLength: 8 * MIB,
  outputLength: MIB,
  changes: 100_000,
}
