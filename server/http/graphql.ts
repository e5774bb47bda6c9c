import type { IncomingMessage, ServerResponse } from 'node:http'
import type { GraphQLSchema } from 'graphql'
import { createYoga, type GraphQLParams } from 'graphql-yoga'
import { canBelow } from '../access/grant-filter.ts'
import { authorise, can, type Viewer } from '../access/viewer.ts'
import { canOnSome } from '../directory/records/access.ts'
import { presentError } from './errors.ts'
import { EXAMPLE_OPERATIONS } from './graphiql.ts'
import { GRAPHIQL_POLICY } from './headers.ts'
import { LARGEST_BODY } from './limits.ts'
import { useLimits, useReplica, useTrace, useUploads, type ServerContext } from './plugins.ts'
import type { HttpCall } from './request-context.ts'
import type { Trace } from './trace.ts'
import { readMultipart } from './uploads.ts'

const mayUploadOtherThanStatements = (viewer: Viewer): boolean =>
  can(viewer, 'update', 'registry.certifications') ||
  canBelow(viewer, 'run', 'scripts') ||
  canOnSome(viewer, 'run', 'exchange')

export interface Route {
  (request: IncomingMessage, response: ServerResponse, call: HttpCall): Promise<void>
  /** For a protocol with errors of its own shape. It also gets those of identifying the caller. */
  sendError?: (response: ServerResponse, error: unknown, trace: Trace) => void
}

/** `shared` joins each request's own part of the resolvers' context. */
export function graphqlRoute(schema: GraphQLSchema, shared: object): Route {
  const yoga = createYoga<ServerContext>({
    schema,
    context: shared,
    plugins: [useUploads, useLimits, useTrace, useReplica],
    cors: false,
    multipart: false,
    landingPage: false,
    logging: false,
    maxRequestBodySize: LARGEST_BODY,
    maskedErrors: { maskError: (error) => presentError(error) },
    graphiql: { title: 'regdesk API', defaultTabs: EXAMPLE_OPERATIONS.map((query) => ({ query })) },
    // The bundled GraphiQL is large and seldom wanted; the default one would load from a CDN.
    renderGraphiQL: async (options) =>
      (await import('@graphql-yoga/render-graphiql')).renderGraphiQL(options),
  })

  return async (request, response, call) => {
    if (request.method === 'GET' && request.headers.accept?.includes('text/html'))
      response.setHeader('Content-Security-Policy', GRAPHIQL_POLICY)
    let uploaded: GraphQLParams | undefined
    if (/^multipart\/form-data/i.test(request.headers['content-type'] ?? '')) {
      // Checked before the first byte is written to disk.
      if (!mayUploadOtherThanStatements(call.viewer)) authorise(call.viewer, 'create', 'payments.imports')
      uploaded = await readMultipart(request, response)
      // The body is spent, and had a limit of its own.
      delete request.headers['content-length']
    }
    await yoga.handle(request, response, { ...call, uploaded })
  }
}
