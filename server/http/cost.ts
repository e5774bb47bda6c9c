import {
  getNamedType,
  getNullableType,
  GraphQLError,
  isListType,
  isObjectType,
  Kind,
  type FieldNode,
  type GraphQLField,
  type GraphQLNamedType,
  type SelectionSetNode,
  type ValidationRule,
} from 'graphql'

const DEEPEST = 15
const MOST_COST = 1_000_000
const LARGEST_PAGE = 100
const USUAL_LIST = 10

/** How many times what is selected below a field may be resolved. A variable counts as the largest page. */
function breadthOf(field: GraphQLField<unknown, unknown>, node: FieldNode): number {
  const first = field.args.find(({ name }) => name === 'first')
  if (!first) return field.name !== 'nodes' && isListType(getNullableType(field.type)) ? USUAL_LIST : 1
  const given = node.arguments?.find(({ name }) => name.value === 'first')?.value
  const size = given
    ? given.kind === Kind.INT
      ? Number(given.value)
      : LARGEST_PAGE
    : Number(first.defaultValue)
  return Math.min(Math.max(size, 1), LARGEST_PAGE)
}

/** Records link to one another in circles, so a short operation could otherwise ask for billions of fields. */
export const boundedCost: ValidationRule = (context) => ({
  OperationDefinition(operation) {
    let cost = 0
    const schema = context.getSchema()

    function fits(
      { selections }: SelectionSetNode,
      type: GraphQLNamedType | null | undefined,
      times: number,
      depth: number,
      spreads: string[],
    ): boolean {
      return selections.every((node) => {
        if ((cost += times) > MOST_COST || depth > DEEPEST) return false
        if (node.kind === Kind.FIELD) {
          const field = isObjectType(type) ? type.getFields()[node.name.value] : undefined
          return (
            !field ||
            !node.selectionSet ||
            fits(
              node.selectionSet,
              getNamedType(field.type),
              times * breadthOf(field, node),
              depth + 1,
              spreads,
            )
          )
        }
        // Another rule names a fragment that is missing or spreads itself.
        const name = node.kind === Kind.FRAGMENT_SPREAD ? node.name.value : null
        const fragment = node.kind === Kind.FRAGMENT_SPREAD ? context.getFragment(node.name.value) : node
        if (!fragment || (name && spreads.includes(name))) return true
        const on = fragment.typeCondition ? schema.getType(fragment.typeCondition.name.value) : type
        return fits(fragment.selectionSet, on, times, depth, name ? [...spreads, name] : spreads)
      })
    }

    if (fits(operation.selectionSet, schema.getRootType(operation.operation), 1, 1, [])) return
    const message = `The operation is deeper than ${DEEPEST} levels, or could ask for more than ${MOST_COST.toLocaleString('en')} fields`
    context.reportError(
      new GraphQLError(message, { nodes: operation, extensions: { code: 'LIMIT_EXCEEDED' } }),
    )
  },
})
