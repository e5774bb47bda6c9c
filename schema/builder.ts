import SchemaBuilder from '@pothos/core'
import PrismaPlugin from '@pothos/plugin-prisma'
import ScopeAuthPlugin from '@pothos/plugin-scope-auth'
import type { Action } from '../server/access/grants.ts'
import { can, type Call } from '../server/access/viewer.ts'
import type { Config } from '../server/cli/config.ts'
import type { Peer } from '../server/http/request-context.ts'
import type { Upload } from '../server/http/uploads.ts'
import type { CalendarDate } from '../server/platform/calendar.ts'
import type { PrismaClient } from '../server/platform/database.ts'
import type PrismaTypes from '../server/platform/generated/pothos.ts'
import { getDatamodel } from '../server/platform/generated/pothos.ts'
import { Refusal, type Problem } from '../server/platform/refusal.ts'
import type { Executor } from '../server/schedules/executor.ts'
import { PUBLIC } from './closed.ts'

export interface Context extends Call {
  config: Config
  executor: Executor
  /** Absent when a schedule or script runs the operation. */
  peer?: Peer
  /** Lets a schedule or script see a failure that its document does not select. */
  onFailure?: (problems?: readonly Problem[]) => void
}

export interface Types {
  Context: Context
  PrismaTypes: PrismaTypes
  DefaultFieldNullability: false
  AuthScopes: { public: boolean; signedIn: boolean; grant: `${Action} ${string}` }
  Scalars: {
    ID: { Input: string; Output: string | number }
    UUID: { Input: string; Output: string }
    Date: { Input: CalendarDate; Output: CalendarDate | Date }
    DateTime: { Input: never; Output: Date }
    Decimal: { Input: string; Output: string }
    Asn: { Input: number; Output: number | bigint }
    JSON: { Input: unknown; Output: unknown }
    Upload: { Input: Upload; Output: never }
  }
}

export type SchemaTypes = PothosSchemaTypes.ExtendDefaultTypes<Types>

export type InputBuilder = PothosSchemaTypes.InputFieldBuilder<SchemaTypes, 'InputObject'>

export const builder = new SchemaBuilder<Types>({
  plugins: [ScopeAuthPlugin, PrismaPlugin],
  defaultFieldNullability: false,
  prisma: {
    // The plugin only runs queries, which a transaction can do as well.
    client: ({ db }) => db as PrismaClient,
    dmmf: getDatamodel(),
    onUnusedQuery: process.env.NODE_ENV === 'test' ? 'error' : null,
  },
  scopeAuth: {
    authScopes: ({ viewer }) => ({
      public: true,
      signedIn: viewer.userId !== null,
      grant(needed) {
        const [action, path] = needed.split(' ') as [Action, string]
        return can(viewer, action, path)
      },
    }),
    unauthorizedError: (_parent, { viewer }, { parentType, fieldName }) =>
      new Refusal([
        viewer.userId === null
          ? { code: 'UNAUTHENTICATED', field: null, message: 'Sign in, or send an API key' }
          : {
              code: 'FORBIDDEN',
              field: null,
              message: `You lack the grant for ${parentType.name}.${fieldName}`,
            },
      ]),
  },
})

export { PUBLIC }

/** For what is guarded by the field that leads to it, or by the function behind it. */
export const SIGNED_IN = { signedIn: true }

/** The extension of a query that a read replica may answer for guests. */
export const LOOKUP = { isLookup: true }

/** The extension of a list that asks the database for each of its parents, which the API's cost limit counts. */
export const OWN_QUERY = { hasOwnQuery: true }

builder.queryType({ description: 'Everything that can be read.' })
builder.mutationType({ description: 'One mutation for each business action.' })
