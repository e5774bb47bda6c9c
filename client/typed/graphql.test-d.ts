// Checked by tsc alone. test/client.test.ts reads the compiler's messages.
import { expectTypeOf } from 'vitest'
import type { Schema } from './generated/schema.ts'
import type { Scalars } from './graphql.ts'
import { createClient, graphql, type Json } from './index.ts'

type Types = Schema['types']
type ScalarName = { [Name in keyof Types]: unknown extends Types[Name] ? Name : never }[keyof Types]

// A scalar that is new in the schema needs its line in `Scalars`.
expectTypeOf<Exclude<ScalarName, 'Boolean' | 'Float' | 'ID' | 'Int' | 'String'>>().toEqualTypeOf<
  keyof Scalars
>()

const client = createClient({ url: '' })

const RUN = graphql(
  'query ($id: ID!, $all: Boolean! = true) { scriptRun(id: $id) { commit output @include(if: $all) } }',
)
expectTypeOf(await client.request(RUN, { id: '1' })).toEqualTypeOf<{
  scriptRun: { commit: boolean; output?: Json | null } | null
}>()

const NAME = graphql('fragment Name on Domain { name }')
const WHOIS = graphql('{ whois(query: "a") { matches { __typename ...Name } } }', [NAME])
for (const match of (await client.request(WHOIS)).whois.matches)
  if (match.__typename === 'Domain') expectTypeOf(match.name).toEqualTypeOf<string>()

const INVOICES = graphql(
  'query ($after: String) { registrar(handle: "A") { invoices(after: $after) { nodes { number } pageInfo { hasNextPage endCursor } } } }',
)
for await (const invoice of client.paginate(INVOICES, (data) => data.registrar?.invoices))
  expectTypeOf(invoice).toEqualTypeOf<{ number: string }>()
