import {
  getArgumentValues,
  getOperationAST,
  getVariableValues,
  GraphQLError,
  OperationTypeNode,
  parse,
  specifiedRules,
  validate,
  type FieldNode,
  type GraphQLField,
  type GraphQLSchema,
  type ValidationRule,
} from 'graphql'
import type { Problem } from '../platform/refusal.ts'
import type { StoredMutation } from '../schedules/executor.ts'

/** A field's `schedulable` extension: whether it can run with no request, or a check of its input. */
export type Schedulable<Context> =
  boolean | ((context: Context, input: unknown) => Promise<readonly Problem[]>)

const onlySchedulableFields: ValidationRule = (context) => ({
  Field(node) {
    if (context.getFieldDef()?.extensions.schedulable === false)
      context.reportError(
        new GraphQLError(`${node.name.value} cannot be scheduled or scripted`, { nodes: node }),
      )
  },
})

export const UNATTENDED_RULES = [...specifiedRules, onlySchedulableFields]

const problems = (field: string, errors: readonly GraphQLError[]): Problem[] =>
  errors.map(({ message, locations: [at] = [] }) => ({
    code: 'INVALID',
    field,
    message: at && field === 'document' ? `Line ${at.line}: ${message}` : message,
  }))

export async function problemsWithStored(
  schema: GraphQLSchema,
  context: object,
  { document, variables }: StoredMutation,
): Promise<Problem[]> {
  try {
    const ast = parse(document, { maxTokens: 2000 })
    const used: [FieldNode, GraphQLField<unknown, unknown> | null | undefined][] = []
    const noteFields: ValidationRule = (rule) => ({
      Field: (node) => void used.push([node, rule.getFieldDef()]),
    })
    const invalid = validate(schema, ast, [...UNATTENDED_RULES, noteFields])
    if (invalid.length > 0) return problems('document', invalid)

    const operation = getOperationAST(ast)
    if (operation?.operation !== OperationTypeNode.MUTATION)
      return problems('document', [new GraphQLError('Expected exactly one mutation')])
    const { errors, coerced } = getVariableValues(schema, operation.variableDefinitions ?? [], variables)
    if (errors) return problems('variables', errors)

    const found: Problem[] = []
    for (const [node, field] of used) {
      const check = field?.extensions.schedulable as Schedulable<object> | undefined
      if (!field || typeof check !== 'function') continue
      for (const problem of await check(context, getArgumentValues(field, node, coerced).input))
        found.push({
          ...problem,
          field: 'document',
          message: [problem.field, problem.message].filter(Boolean).join(': '),
        })
    }
    return found
  } catch (error) {
    if (error instanceof GraphQLError) return problems('document', [error])
    throw error
  }
}
