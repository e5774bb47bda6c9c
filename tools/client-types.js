import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { minifyIntrospection, preprocessIntrospection } from 'gql.tada/internal'
import { buildSchema, introspectionFromSchema } from 'graphql'

/**
 * Writes the schema as the type against which `regdesk/client` reads documents. gql.tada's own output would also
 * claim its global schema, which an integrator may be using for another API.
 */
export function generateClientTypes() {
  const schema = buildSchema(readFileSync('schema/schema.graphql', 'utf8'))
  const type = preprocessIntrospection(minifyIntrospection(introspectionFromSchema(schema)))
  mkdirSync('client/typed/generated', { recursive: true })
  writeFileSync('client/typed/generated/schema.ts', `export type Schema = ${type}\n`)
}
