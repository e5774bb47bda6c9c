import { execute, graphql, parse, validate, type DocumentNode, type GraphQLSchema } from 'graphql'
import { Refusal, type Problem } from '../platform/refusal.ts'
import type { Executor } from '../schedules/executor.ts'
import { presentError } from './errors.ts'
import { problemsWithStored, UNATTENDED_RULES } from './stored-mutation.ts'

/** Runs operations with no request. `shared` joins the resolvers' context. */
export function createExecutor(schema: GraphQLSchema, shared: object): Executor {
  // A script often runs one document thousands of times.
  const documents = new Map<string, DocumentNode>()
  function documentOf(source: string): DocumentNode {
    const document = documents.get(source) ?? parse(source)
    const [invalid] = documents.has(source) ? [] : validate(schema, document, UNATTENDED_RULES)
    if (invalid) throw invalid
    if (documents.size < 100) documents.set(source, document)
    return document
  }

  const executor: Executor = {
    problemsWith: (call, mutation) => problemsWithStored(schema, { ...shared, ...call }, mutation),

    async execute(call, { document, variables }) {
      // A refusal fails the run even when the document does not select `errors`.
      let failed = false
      const contextValue = { ...shared, ...call, executor, onFailure: () => (failed = true) }
      const { data, errors } = await graphql({
        schema,
        source: document,
        variableValues: variables,
        contextValue,
      })
      const response: unknown = JSON.parse(
        JSON.stringify({ data, errors: errors?.map((error) => presentError(error)) }),
      )
      return { succeeded: !errors && !failed, response }
    },

    async operate(call, { document, variables }) {
      const problems: Problem[] = []
      const onFailure = (refused: readonly Problem[] = []): number => problems.push(...refused)
      const contextValue = { ...shared, ...call, executor, onFailure }
      const { data, errors } = await execute({
        schema,
        document: documentOf(document),
        variableValues: variables,
        contextValue,
      })
      if (errors?.[0]) throw errors[0].originalError ?? errors[0]
      if (problems.length > 0) throw new Refusal(problems)
      return structuredClone(data)
    },
  }
  return executor
}
