import {
  getOperationAST,
  getVariableValues,
  graphql,
  GraphQLError,
  OperationTypeNode,
  parse,
  specifiedRules,
  validate,
  type GraphQLSchema,
  type ValidationRule,
} from 'graphql'
import type { Problem } from '../platform/refusal.ts'
import type { Executor, StoredMutation } from '../schedules/executor.ts'
import { presentError } from './errors.ts'

/** Runs stored mutations against the schema. `shared` joins the resolvers' context. */
export function createExecutor(schema: GraphQLSchema, shared: object): Executor {
  const executor: Executor = {
    problemsWith: (mutation) => problemsWith(schema, mutation),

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
      const response: unknown = JSON.parse(JSON.stringify({ data, errors: errors?.map(presentError) }))
      return { succeeded: !errors && !failed, response }
    },
  }
  return executor
}

const onlySchedulableFields: ValidationRule = (context) => ({
  Field(node) {
    if (context.getFieldDef()?.extensions.schedulable === false) {
      context.reportError(new GraphQLError(`${node.name.value} cannot be scheduled`, { nodes: node }))
    }
  },
})

function problemsWith(schema: GraphQLSchema, { document, variables }: StoredMutation): Problem[] {
  const problems = (field: string, errors: readonly GraphQLError[]): Problem[] =>
    errors.map(({ message, locations: [at] = [] }) => ({
      code: 'INVALID',
      field,
      message: at && field === 'document' ? `Line ${at.line}: ${message}` : message,
    }))
  try {
    const ast = parse(document, { maxTokens: 2000 })
    const invalid = validate(schema, ast, [...specifiedRules, onlySchedulableFields])
    if (invalid.length > 0) return problems('document', invalid)

    const operation = getOperationAST(ast)
    if (operation?.operation !== OperationTypeNode.MUTATION) {
      return problems('document', [new GraphQLError('Expected exactly one mutation')])
    }
    return problems(
      'variables',
      getVariableValues(schema, operation.variableDefinitions ?? [], variables).errors ?? [],
    )
  } catch (error) {
    if (error instanceof GraphQLError) return problems('document', [error])
    throw error
  }
}
