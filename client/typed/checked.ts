// gql.tada types a field that it cannot find as `unknown`, and text that it cannot parse as `never`.
// These types turn both into compiler errors.
import type { ResultOf, TadaDocumentNode, VariablesOf } from 'gql.tada'

export type Operation = TadaDocumentNode<unknown, never>

type Mistakes<Data, Path extends string> = unknown extends Data
  ? `${Path} is not in the schema, or needs a selection of fields`
  : Data extends readonly (infer Item)[]
    ? Mistakes<Item, Path>
    : Data extends object
      ? MistakesInFields<Data, `${Path}.`>
      : never

type MistakesInFields<Data, Prefix extends string> = {
  [Name in keyof Data & string]: Mistakes<Data[Name], `${Prefix}${Name}`>
}[keyof Data & string]

/** The document if it is sound, and otherwise words for the compiler to show. */
export type Checked<Document> = [MistakesInFields<ResultOf<Document>, ''>] extends [never]
  ? Document
  : MistakesInFields<ResultOf<Document>, ''>

/** For a method's `this`, because a document of type `never` would fit any parameter. */
export type Parsed<Document> = [Document] extends [never] ? 'The document has a syntax error' : unknown

/** What follows a document in a call. Variables may be left out when none is required. */
export type Arguments<Document, Options> = [Document] extends [never]
  ? unknown[]
  : [keyof VariablesOf<Document>] extends [never]
    ? [variables?: Record<string, never>, options?: Options]
    : Record<never, never> extends VariablesOf<Document>
      ? [variables?: VariablesOf<Document>, options?: Options]
      : [variables: VariablesOf<Document>, options?: Options]

/** As `Checked`, for a document that must also take a cursor. */
export type Pageable<Document> = 'after' extends keyof VariablesOf<Document>
  ? Checked<Document>
  : 'To be paged, a query must pass a variable $after to its connection'
