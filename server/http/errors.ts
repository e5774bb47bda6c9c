import { GraphQLError } from 'graphql'
import { asRefusal } from '../platform/as-refusal.ts'
import { log } from '../platform/log.ts'

/** What the caller may learn of an error: a refusal in full, a fault not at all. Faults are logged. */
export function presentError(error: unknown): GraphQLError {
  const cause = rootCause(error)
  if (cause instanceof GraphQLError && error instanceof GraphQLError) return error
  const refusal = asRefusal(cause)
  if (!refusal) log.error(cause)
  const { nodes, path } = error instanceof GraphQLError ? error : { nodes: undefined, path: undefined }
  const code = refusal?.problems[0]?.code ?? 'INTERNAL_SERVER_ERROR'
  return new GraphQLError(refusal?.message ?? 'Unexpected error', { nodes, path, extensions: { code } })
}

const rootCause = (error: unknown): unknown =>
  error instanceof GraphQLError && error.originalError ? rootCause(error.originalError) : error
