import { readMetrics } from '../operations/metrics.ts'
import type { Route } from './graphql.ts'

export const metricsRoute: Route = async (_request, response, call) => {
  const { type, text } = await readMetrics(call)
  response.writeHead(200, { 'Content-Type': type }).end(text)
}
