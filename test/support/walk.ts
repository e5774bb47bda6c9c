import {
  execute,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  isUnionType,
  parse,
  subscribe,
} from 'graphql'
import { onTestFinished } from 'vitest'
import { schema } from '../../schema/index.ts'
import { presentError } from '../../server/http/errors.ts'

const DEEPEST = 5
const SCALARS = {
  String: 'ignore',
  ID: '1',
  Int: 1,
  Asn: 1,
  Boolean: false,
  Date: '2026-01-01',
  Decimal: '1',
  JSON: {},
}

export const objectTypes = Object.values(schema.getTypeMap()).filter(
  (type) => isObjectType(type) && !type.name.startsWith('__'),
)

/** Until the test ends no field is non-null, so that one refusal does not take its neighbours with it. */
export function loosenSchema() {
  for (const field of objectTypes.flatMap((type) => Object.values(type.getFields()))) {
    const { type } = field
    field.type = getNullableType(type)
    onTestFinished(() => void (field.type = type))
  }
}

const isRequired = ({ type, defaultValue }) => isNonNullType(type) && defaultValue === undefined

/** Values for the required inputs and for those that `given` names. */
function samplesOf(inputs, given) {
  const sampleOf = (wrapped) => {
    const type = getNullableType(wrapped)
    if (isListType(type)) return [sampleOf(type.ofType)]
    if (isEnumType(type)) return type.getValues()[0].name
    return isInputObjectType(type)
      ? samplesOf(Object.values(type.getFields()), given)
      : (given[type.name] ?? SCALARS[type.name])
  }
  const wanted = inputs.filter((input) => isRequired(input) || input.name in given)
  return Object.fromEntries(wanted.map(({ name, type }) => [name, given[name] ?? sampleOf(type)]))
}

/** Everything below a type, without going round in circles. */
function selectionOf(type, above) {
  if (isLeafType(type)) return ''
  if (isUnionType(type))
    return `{ ${type
      .getTypes()
      .map((each) => `... on ${each} ${selectionOf(each, above)}`)
      .join(' ')} }`
  const depth = above.filter((each) => !each.name.endsWith('Connection')).length
  const fields = above.includes(type) || depth >= DEEPEST ? [] : Object.values(type.getFields())
  const selections = fields.map(
    ({ name, args, type: of }) =>
      `${name}${args.some(isRequired) ? '(id: 1)' : ''} ${selectionOf(getNamedType(of), [...above, type])}`,
  )
  return `{ __typename ${selections.join(' ')} }`
}

async function firstEvent(request) {
  const stream = await subscribe(request)
  if (stream.errors) return stream
  for await (const event of stream) return event
}

/** Runs one root field. Returns its answer, and each `Type.field` that was not refused. */
export async function walk(contextValue, operation, field, given) {
  const variableValues = samplesOf(field.args, given)
  const args = field.args.filter(({ name }) => name in variableValues)
  const list = (parts) => (parts.length > 0 ? `(${parts.join(', ')})` : '')
  const selection =
    operation === 'mutation' ? '{ errors { code } }' : selectionOf(getNamedType(field.type), [])
  const document = parse(`${operation} ${list(args.map(({ name, type }) => `$${name}: ${type}`))} {
    ${field.name}${list(args.map(({ name }) => `${name}: $${name}`))} ${selection} }`)
  const run = operation === 'subscription' ? firstEvent : execute
  const { data = {}, errors = [] } = await run({ schema, document, variableValues, contextValue })

  const isRefusal = (code) => /UNAUTHENTICATED|FORBIDDEN/.test(code)
  const faults = errors.filter((error) => !isRefusal(presentError(error).extensions.code))
  if (faults.length > 0) throw new Error(`${field.name}: ${faults[0].path} ${faults[0].message}`)
  const refused = new Set(errors.map(({ path }) => path.join('.')))
  if (operation === 'mutation' && data[field.name]?.errors.some(({ code }) => isRefusal(code)))
    refused.add(field.name)

  const reached = new Set()
  const visit = (value, path) => {
    if (Array.isArray(value)) return value.forEach((each, index) => visit(each, [...path, index]))
    for (const [name, child] of Object.entries(value?.__typename ? value : {})) {
      if (name === '__typename' || refused.has([...path, name].join('.'))) continue
      reached.add(`${value.__typename}.${name}`)
      visit(child, [...path, name])
    }
  }
  visit({ __typename: schema.getRootType(operation).name, ...data }, [])
  return { data, reached }
}
