import type { Call } from '../access/viewer.ts'
import type { Problem } from '../platform/refusal.ts'

export interface StoredMutation {
  document: string
  variables: Record<string, unknown>
}

export interface MutationResult {
  /** False on any error, in the response or in a payload. */
  succeeded: boolean
  response: unknown
}

/** The API as schedules and scripts see it. It is handed in, because `server/` never imports the schema. */
export interface Executor {
  /** Why this cannot be scheduled; empty when it can. */
  problemsWith(call: Call, mutation: StoredMutation): Promise<Problem[]>
  execute(call: Call, mutation: StoredMutation): Promise<MutationResult>
  /** Returns the data of a query or mutation, and throws on any error, in the response or in a payload. */
  operate(call: Call, operation: StoredMutation): Promise<unknown>
}
