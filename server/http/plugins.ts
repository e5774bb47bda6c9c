import { getOperationAST, Kind, OperationTypeNode, type ExecutionArgs } from 'graphql'
import { isAsyncIterable, type GraphQLParams, type Plugin } from 'graphql-yoga'
import { presentError } from './errors.ts'
import { parseWithinLimits, validateWithinLimits } from './limits.ts'
import type { HttpCall } from './request-context.ts'

export interface ServerContext extends HttpCall {
  uploaded: GraphQLParams | undefined
}

export const useUploads: Plugin<object, ServerContext> = {
  onRequestParse({ serverContext: { uploaded }, setRequestParser }) {
    if (uploaded) setRequestParser(() => uploaded)
  },
}

export const useLimits: Plugin = {
  onParse: ({ setParseFn }) => setParseFn(parseWithinLimits),
  onValidate: ({ setValidationFn }) => setValidationFn(validateWithinLimits),
}

/** A fragment's fields are not looked for, and it stands as `...`. */
const rootFieldsOf = ({ document, operationName }: ExecutionArgs): string[] => [
  ...new Set(
    getOperationAST(document, operationName)?.selectionSet.selections.map((node) =>
      node.kind === Kind.FIELD ? node.name.value : '...',
    ),
  ),
]

/** Tells the log what was asked and what went wrong, and gives faults the request's id. */
export const useTrace: Plugin<ServerContext> = {
  onExecute({ args }) {
    const { trace } = args.contextValue.peer
    trace.fields = rootFieldsOf(args)
    return {
      onExecuteDone({ result, setResult }) {
        if (isAsyncIterable(result) || !result.errors) return
        setResult({ ...result, errors: result.errors.map((error) => presentError(error, trace)) })
      },
    }
  },
}

/** A field with the `isLookup` extension writes nothing, and may be a few seconds behind. */
export const useReplica: Plugin<ServerContext> = {
  onExecute({ args, extendContext }) {
    const { schema, document, operationName, contextValue } = args as ExecutionArgs
    const { db, lookupDb } = contextValue as ServerContext
    if (lookupDb === db || getOperationAST(document, operationName)?.operation !== OperationTypeNode.QUERY)
      return
    const fields = schema.getQueryType()?.getFields() ?? {}
    if (rootFieldsOf(args).every((name) => name === '__typename' || fields[name]?.extensions.isLookup))
      extendContext({ db: lookupDb })
  },
}
