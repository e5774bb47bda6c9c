import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import pg from 'pg'
import { joinEmbedded } from '../../server/platform/embedded/join.ts'
import { openDatabase } from '../../server/platform/open-database.ts'

export const withDatabase = (url, name) => url.replace(/\/[^/?]*(\?|$)(?!.*\/)/, `/${name}$1`)

export async function administer(url, sql) {
  const client = new pg.Client(url)
  await client.connect()
  try {
    return (await client.query(sql)).rows
  } finally {
    await client.end()
  }
}

/** One server for the run, with a migrated template that each test clones. */
export default async function setUp({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'regdesk-test-'))
  const external = process.env.TEST_DATABASE_URL
  const server = external ? { url: external, leave: async () => {} } : await joinEmbedded(folder)
  const template = `regdesk_template_${process.pid}`
  if (!external) {
    await administer(server.url, 'ALTER SYSTEM SET fsync = off')
    await administer(server.url, 'SELECT pg_reload_conf()')
  }
  await administer(server.url, `CREATE DATABASE ${template}`)
  const database = await openDatabase({ databaseUrl: withDatabase(server.url, template), dataFolder: '' })
  await database.close()
  provide('postgres', { url: server.url, template })

  return async () => {
    await administer(server.url, `DROP DATABASE ${template}`)
    await server.leave()
    rmSync(folder, { recursive: true })
  }
}
