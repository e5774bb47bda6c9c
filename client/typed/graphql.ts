import { initGraphQLTada } from 'gql.tada'
import type { Schema } from './generated/schema.ts'

/** Not `unknown`, because that is the mark of a field which the schema lacks. */
export type Json = string | number | boolean | object

export type Scalars = {
  Asn: number
  Date: string
  DateTime: string
  Decimal: string
  JSON: Json
  UUID: string
  Upload: Blob
}

interface Setup {
  introspection: Schema
  scalars: Scalars
  // A fragment's fields show in the result, where they can be checked.
  disableMasking: true
}

/** Makes a document whose result and variables are typed from its text. Fragments go in the second argument. */
export const graphql: initGraphQLTada<Setup> = initGraphQLTada<Setup>()
