import type { GraphQLSchema } from 'graphql'
import { graphqlRoute, type Route } from '../http/graphql.ts'
import type { Executor } from '../schedules/executor.ts'
import type { Config } from './config.ts'

export function createRoutes(schema: GraphQLSchema, config: Config, executor: Executor): Map<string, Route> {
  return new Map([['/graphql', graphqlRoute(schema, { config, executor })]])
}
