import {
  getNamedType,
  getNullableType,
  GraphQLError,
  isIntrospectionType,
  isListType,
  isObjectType,
  Kind,
  parse,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  visit,
  type DocumentNode,
  type FieldNode,
  type GraphQLField,
  type GraphQLNamedType,
  type Source,
  type SelectionSetNode,
  type ValidationRule,
} from 'graphql'
import { messageOf } from '../platform/refusal.ts'

export const LARGEST_BODY = 1024 * 1024

const MOST_TOKENS = 10_000
const MOST_ALIASES = 200
const MOST_OF_ONE_NAME = 300
const DEEPEST = 15
const MOST_COST = 1_000_000
const LARGEST_PAGE = 100
const USUAL_LIST = 10

const figure = (most: number): string => most.toLocaleString('en')

const exceeded = (message: string): GraphQLError =>
  new GraphQLError(message, { extensions: { code: 'LIMIT_EXCEEDED' } })

/** Validating compares each pair of fields of one name, so a document's size is judged before that. */
export function parseWithinLimits(source: string | Source): DocumentNode {
  const document = parseShort(source)
  let aliases = 0
  const uses = new Map<string, number>()
  visit(document, {
    Field({ alias, name }) {
      const { value } = alias ?? name
      const times = (uses.get(value) ?? 0) + 1
      uses.set(value, times)
      if (alias && ++aliases > MOST_ALIASES)
        throw exceeded(`The document has more than ${MOST_ALIASES} aliases`)
      if (times > MOST_OF_ONE_NAME)
        throw exceeded(`The document names ${value} more than ${MOST_OF_ONE_NAME} times`)
    },
  })
  return document
}

function parseShort(source: string | Source): DocumentNode {
  try {
    return parse(source, { maxTokens: MOST_TOKENS })
  } catch (error) {
    if (error instanceof RangeError) throw exceeded(`The operation is deeper than ${DEEPEST} levels`)
    if (messageOf(error).includes(`${MOST_TOKENS} tokens`))
      throw exceeded(`The document has more than ${figure(MOST_TOKENS)} tokens. Send data as variables`)
    throw error
  }
}

/** How many times what is selected below a field may be resolved. A variable counts as the largest page. */
function breadthOf(field: GraphQLField<unknown, unknown>, node: FieldNode): number {
  // The schema has hundreds of types, not ten.
  if (field === SchemaMetaFieldDef) return USUAL_LIST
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

const fieldOf = (
  type: GraphQLNamedType | null | undefined,
  name: string,
): GraphQLField<unknown, unknown> | undefined =>
  (isObjectType(type) ? type.getFields()[name] : undefined) ??
  [SchemaMetaFieldDef, TypeMetaFieldDef].find((meta) => meta.name === name)

/** Records link to one another in circles, so a short operation could otherwise ask for billions of fields. */
export const boundedCost: ValidationRule = (context) => {
  const schema = context.getSchema()
  let cost = 0

  function excessIn(
    { selections }: SelectionSetNode,
    type: GraphQLNamedType | null | undefined,
    times: number,
    depth: number,
    spreads: string[],
  ): string | undefined {
    // graphql's own rules bound the depth of introspection, which tools need to be greater.
    if (depth > DEEPEST && !(type && isIntrospectionType(type)))
      return `The operation is deeper than ${DEEPEST} levels`
    for (const node of selections) {
      if ((cost += times) > MOST_COST)
        return `The operation could ask for more than ${figure(MOST_COST)} fields. Ask for smaller pages`
      let excess: string | undefined
      if (node.kind === Kind.FIELD) {
        const field = fieldOf(type, node.name.value)
        if (!field || !node.selectionSet) continue
        excess = excessIn(
          node.selectionSet,
          getNamedType(field.type),
          times * breadthOf(field, node),
          depth + 1,
          spreads,
        )
      } else {
        // Another rule names a fragment that is missing or spreads itself.
        const name = node.kind === Kind.FRAGMENT_SPREAD ? node.name.value : null
        const fragment = node.kind === Kind.FRAGMENT_SPREAD ? context.getFragment(node.name.value) : node
        if (!fragment || (name && spreads.includes(name))) continue
        const on = fragment.typeCondition ? schema.getType(fragment.typeCondition.name.value) : type
        excess = excessIn(fragment.selectionSet, on, times, depth, name ? [...spreads, name] : spreads)
      }
      if (excess) return excess
    }
    return undefined
  }

  return {
    // The operations of a document share the allowance, which also bounds the work of counting.
    OperationDefinition({ selectionSet, operation }) {
      if (cost > MOST_COST) return
      const excess = excessIn(selectionSet, schema.getRootType(operation), 1, 1, [])
      if (excess) context.reportError(exceeded(excess))
    },
  }
}
