import { codeOf, refuse } from './refusal.ts'

/** A `catch` handler that turns a violated unique key into a refusal on `field`. */
export const refuseTaken =
  (field: string, message: string) =>
  (error: unknown): never => {
    if (codeOf(error) === 'P2002') refuse('ALREADY_EXISTS', message, field)
    throw error
  }

/** A `catch` handler for the deletion of a row that others may still refer to. */
export const refuseInUse =
  (message: string) =>
  (error: unknown): never => {
    if (codeOf(error) === 'P2003') refuse('IN_USE', message)
    throw error
  }
