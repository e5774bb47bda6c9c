import { onTestFinished } from 'vitest'
import { schema } from '../../schema/index.ts'
import { createServiceKey } from '../../server/access/keys.ts'
import { createRoutes } from '../../server/cli/routes.ts'
import { serveApp } from '../../server/http/app.ts'
import { createExecutor } from '../../server/http/executor.ts'
import { startHttpServer } from '../../server/http/server.ts'
import { createRateLimit } from '../../server/whois/rate-limit.ts'
import { openDesk } from './desk.ts'

export function clientOf(url, headers = {}) {
  const post = (body, more = {}) =>
    fetch(`${url}/graphql`, { method: 'POST', headers: { ...headers, ...more }, body })
  const send = (query, variables = {}, more = {}) =>
    post(JSON.stringify({ query, variables }), { 'content-type': 'application/json', ...more })
  const raw = async (query, variables) => (await send(query, variables)).json()
  return {
    post,
    send,
    raw,
    get: (path) => fetch(url + path, { headers }),

    /** The operation's data, which must come without errors. */
    async data(query, variables) {
      const { data, errors } = await raw(query, variables)
      if (errors) throw new Error(JSON.stringify(errors))
      return data
    },

    upload(query, content, name = 'statement.xml', variables = {}) {
      const form = new FormData()
      form.set('operations', JSON.stringify({ query, variables: { ...variables, file: null } }))
      form.set('map', JSON.stringify({ 0: ['variables.file'] }))
      form.set('0', new File([content], name))
      return post(form)
    },
  }
}

/** A desk behind a real HTTP server, with clients for a guest and for any role. */
export async function openApi({ rateLimit: perMinute = 0, trustProxy = false, ...options } = {}) {
  const desk = await openDesk(options)
  const { config } = desk.call
  const executor = createExecutor(schema, { config })
  const rateLimit = createRateLimit(perMinute)
  const server = await startHttpServer(
    { db: desk.db, rateLimit, trustProxy },
    createRoutes(schema, config, executor),
    {
      host: '127.0.0.1',
      port: 0,
      drainSeconds: 5,
    },
    serveApp(),
  )
  onTestFinished(() => server.close())
  const as = async (role) => {
    const { token } = await createServiceKey(desk.call, { name: role, role })
    return clientOf(server.url, { authorization: `Bearer ${token}` })
  }
  return { ...desk, executor, rateLimit, address: server.url, as, guest: clientOf(server.url) }
}
