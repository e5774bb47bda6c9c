import { isIntrospectionType, isObjectType, type GraphQLSchema } from 'graphql'

const hasScopes = ({ pothosOptions }: Readonly<Record<string, unknown>>): boolean =>
  typeof pothosOptions === 'object' &&
  pothosOptions !== null &&
  'authScopes' in pothosOptions &&
  Boolean(pothosOptions.authScopes)

/** Refuses to serve a schema in which any field lacks a grant or a public mark, on itself or on its type. */
export function requireClosed(schema: GraphQLSchema): GraphQLSchema {
  const open = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter((type) => !isIntrospectionType(type) && !hasScopes(type.extensions))
    .flatMap((type) =>
      Object.values(type.getFields())
        .filter((field) => !hasScopes(field.extensions))
        .map((field) => `${type.name}.${field.name}`),
    )
  if (open.length > 0) throw new Error(`These fields need authScopes: ${open.join(', ')}`)
  return schema
}
