import { z } from 'zod'
import type { EntityCall } from '../entities/definition.ts'
import type { SealingSettings } from '../platform/sealing.ts'
import { text } from '../platform/input.ts'

export const scriptSettings = z.strictObject({
  /** `REGDESK_SCRIPTS` overrides it. */
  folder: text(1000).optional(),
})

export interface ScriptSettings {
  folder: string
  /** Holds the scripts as compiled, so that a run starts sooner. */
  cacheFolder: string
}

export type ScriptCall = EntityCall & { config: SealingSettings & { scripts: ScriptSettings } }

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
