import { codeOf, refuse } from './refusal.ts'

/** A `catch` handler that turns a violated unique key into a refusal on `field`. */
export const refuseTaken =
  (field: string, message: string) =>
  (error: unknown): never => {
    if (codeOf(error) === 'P2002') refuse('ALREADY_EXISTS', message, field)
    throw error
  }
