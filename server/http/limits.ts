import {
  getNamedType,
  getNullableType,
  GraphQLError,
  isIntrospectionType,
  isListType,
  isObjectType,
  Kind,
  NoFragmentCyclesRule,
  parse,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  validate,
  visit,
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLField,
  type GraphQLNamedType,
  type SelectionNode,
  type SelectionSetNode,
  type Source,
  type ValidationRule,
} from 'graphql'
import { messageOf } from '../platform/refusal.ts'

export const LARGEST_BODY = 1024 * 1024

const MOST_TOKENS = 10_000
const MOST_ALIASES = 200
const MOST_OF_ONE_NAME = 300
const MOST_DEFINITIONS = 100
const DEEPEST = 15
const MOST_COST = 1_000_000
const COST_OF_A_QUERY = 500
const LARGEST_PAGE = 100
const USUAL_LIST = 10

const figure = (most: number): string => most.toLocaleString('en')

const exceeded = (message: string): GraphQLError =>
  new GraphQLError(message, { extensions: { code: 'LIMIT_EXCEEDED' } })

/** Validating compares each pair of fields of one name, so a document's size is judged before that. */
export function parseWithinLimits(source: string | Source): DocumentNode {
  const document = parseShort(source)
  if (document.definitions.length > MOST_DEFINITIONS)
    throw exceeded(`The document has more than ${MOST_DEFINITIONS} fragments and operations`)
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

type Parent = GraphQLNamedType | null | undefined

const fieldOf = (type: Parent, name: string): GraphQLField<unknown, unknown> | undefined =>
  (isObjectType(type) ? type.getFields()[name] : undefined) ??
  [SchemaMetaFieldDef, TypeMetaFieldDef].find((meta) => meta.name === name)

/** A page, or a field marked `hasOwnQuery`, asks the database anew for each of its parents. */
const ownCostOf = (field: GraphQLField<unknown, unknown> | undefined): number =>
  field?.extensions.hasOwnQuery || field?.args.some(({ name }) => name === 'first') ? COST_OF_A_QUERY : 1

interface Size {
  cost: number
  depth: number
}

const NOTHING: Size = { cost: 0, depth: 0 }

/** Records link to one another in circles, so a short operation could otherwise ask for billions of fields. */
const boundedSize: ValidationRule = (context) => {
  const schema = context.getSchema()
  const fragments = new Map<string, Size>()

  function sizeOf(selectionSet: SelectionSetNode | undefined, type: Parent): Size {
    const sizes = selectionSet?.selections.map((node) => sizeOfOne(node, type)) ?? []
    return sizes.reduce((a, b) => ({ cost: a.cost + b.cost, depth: Math.max(a.depth, b.depth) }), NOTHING)
  }

  function sizeOfOne(node: SelectionNode | FragmentDefinitionNode, type: Parent): Size {
    if (node.kind === Kind.FRAGMENT_SPREAD) return sizeOfNamed(node.name.value)
    if (node.kind !== Kind.FIELD)
      return sizeOf(
        node.selectionSet,
        node.typeCondition ? schema.getType(node.typeCondition.name.value) : type,
      )
    const field = fieldOf(type, node.name.value)
    const below = sizeOf(node.selectionSet, getNamedType(field?.type))
    return {
      cost: ownCostOf(field) + (field ? breadthOf(field, node) : 1) * below.cost,
      // graphql's own rules bound the depth of introspection, which tools need to be greater.
      depth: type && isIntrospectionType(type) ? 0 : below.depth + 1,
    }
  }

  function sizeOfNamed(name: string): Size {
    const fragment = context.getFragment(name)
    // Other rules name a fragment that is missing or spreads itself.
    if (fragment && !fragments.has(name)) fragments.set(name, NOTHING).set(name, sizeOfOne(fragment, null))
    return fragments.get(name) ?? NOTHING
  }

  function judge({ cost, depth }: Size): false {
    const excess =
      (depth > DEEPEST && `The operation is deeper than ${DEEPEST} levels`) ||
      (cost > MOST_COST && `The operation could cost more than ${figure(MOST_COST)}. Ask for smaller pages`)
    if (excess) context.reportError(exceeded(excess))
    return false
  }

  return {
    OperationDefinition: ({ selectionSet, operation }) =>
      judge(sizeOf(selectionSet, schema.getRootType(operation))),
    FragmentDefinition: ({ name }) => judge(sizeOfNamed(name.value)),
  }
}

/** The usual rules follow each spread anew, so they get only a document that is known to be small. */
export const validateWithinLimits: typeof validate = (schema, document, ...rest) => {
  const [excess] = validate(schema, document, [NoFragmentCyclesRule, boundedSize], { maxErrors: 1 })
  return excess ? [excess] : validate(schema, document, ...rest)
}
