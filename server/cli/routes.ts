import type { GraphQLSchema } from 'graphql'
import { downloadRoute } from '../http/download.ts'
import { graphqlRoute, type Route } from '../http/graphql.ts'
import { downloadOriginal } from '../payments/import/original.ts'
import type { Executor } from '../schedules/executor.ts'
import type { Config } from './config.ts'

export function createRoutes(schema: GraphQLSchema, config: Config, executor: Executor): Map<string, Route> {
  return new Map([
    ['/graphql', graphqlRoute(schema, { config, executor })],
    ['/files/statement', downloadRoute(downloadOriginal)],
  ])
}
