import type { ResultOf } from 'gql.tada'
import type { Arguments, Checked, Operation, Pageable, Parsed } from './checked.ts'
import { post, type ClientOptions } from './post.ts'
import { readResult, readResults } from './results.ts'

export interface RequestOptions {
  /** Aborting makes the call throw the signal's reason. */
  signal?: AbortSignal | undefined
}

export interface Connection<Node> {
  nodes: readonly Node[]
  pageInfo: { hasNextPage: boolean; endCursor: string | null }
}

export interface Client {
  /** Runs a query or a mutation. A `File` or `Blob` anywhere in the variables is uploaded. */
  request<Document extends Operation>(
    this: Parsed<Document>,
    document: Checked<Document>,
    ...rest: Arguments<Document, RequestOptions>
  ): Promise<ResultOf<Document>>

  /** Yields the nodes of the connection that `pick` finds in the result, fetching each page when it is needed. */
  paginate<Document extends Operation, Node>(
    this: Parsed<Document>,
    document: Pageable<Document>,
    pick: (data: ResultOf<Document>) => Connection<Node> | null | undefined,
    ...rest: Arguments<Document, RequestOptions>
  ): AsyncGenerator<Node, void>

  /** Yields a subscription's results until it ends or the loop is left. */
  subscribe<Document extends Operation>(
    this: Parsed<Document>,
    document: Checked<Document>,
    ...rest: Arguments<Document, RequestOptions>
  ): AsyncGenerator<ResultOf<Document>, void>
}

export function createClient(server: ClientOptions): Client {
  async function request(document: Operation, variables = {}, options?: RequestOptions): Promise<unknown> {
    const call = { document, variables, signal: options?.signal }
    return readResult(await post(server, call, 'application/graphql-response+json, application/json'), call)
  }

  async function* paginate(
    document: Operation,
    pick: (data: unknown) => Connection<unknown> | null | undefined,
    variables: { after?: string | null } = {},
    options?: RequestOptions,
  ): AsyncGenerator<unknown, void> {
    for (let { after } = variables; ;) {
      const page = pick(await request(document, { ...variables, after }, options))
      if (!page) return
      const { hasNextPage, endCursor } = page.pageInfo
      if (hasNextPage && endCursor === after)
        throw new TypeError('The same page came twice. Pass $after to the connection that is picked')
      yield* page.nodes
      if (!hasNextPage) return
      after = endCursor
    }
  }

  async function* subscribe(
    document: Operation,
    variables = {},
    options?: RequestOptions,
  ): AsyncGenerator<unknown, void> {
    const call = { document, variables, signal: options?.signal }
    yield* readResults(await post(server, call, 'text/event-stream'), call)
  }

  // The compiler has checked each document against the schema, and the server keeps to that schema.
  return { request, paginate, subscribe } as unknown as Client
}
