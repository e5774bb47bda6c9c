import SchemaBuilder, { type PothosOutputFieldConfig, type SchemaTypes } from '@pothos/core'
import { PothosScopeAuthPlugin } from '@pothos/plugin-scope-auth'
import { isIntrospectionType, isObjectType, type GraphQLFieldResolver, type GraphQLSchema } from 'graphql'

/** The explicit mark for what anyone may see, or for a wrapper whose contents have guards of their own. */
export const PUBLIC = { public: true }

const scopesOf = ({ pothosOptions }: { pothosOptions?: unknown }): unknown =>
  typeof pothosOptions === 'object' && pothosOptions !== null && 'authScopes' in pothosOptions
    ? pothosOptions.authScopes
    : undefined

/** Refuses to serve a schema in which any field lacks a grant or a public mark, on itself or on its type. */
export function requireClosed(schema: GraphQLSchema): GraphQLSchema {
  const open = Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter((type) => !isIntrospectionType(type) && !scopesOf(type.extensions))
    .flatMap((type) =>
      Object.values(type.getFields())
        .filter((field) => !scopesOf(field.extensions))
        .map((field) => `${type.name}.${field.name}`),
    )
  if (open.length > 0) throw new Error(`These fields need authScopes: ${open.join(', ')}`)
  return schema
}

type Resolver<Types extends SchemaTypes> = GraphQLFieldResolver<unknown, Types['Context'], object>

/** scope-auth, but with no guard around a public field, where it would cost more than the field does. */
class Guards<Types extends SchemaTypes> extends PothosScopeAuthPlugin<Types> {
  override wrapResolve(resolver: Resolver<Types>, field: PothosOutputFieldConfig<Types>): Resolver<Types> {
    const scopes = [field, this.buildCache.getTypeConfig(field.parentType)].map(scopesOf)
    return scopes.every((each) => !each || each === PUBLIC) ? resolver : super.wrapResolve(resolver, field)
  }
}

SchemaBuilder.allowPluginReRegistration = true
SchemaBuilder.registerPlugin('scopeAuth', Guards)
