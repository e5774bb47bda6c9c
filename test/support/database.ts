import { randomBytes } from 'node:crypto'
import { inject, onTestFinished } from 'vitest'
import { administer, withDatabase } from './global-setup.ts'

export { administer }

/** The URL of a new database, dropped when the test ends. */
export async function freshDatabase({ migrated = true } = {}) {
  const { url, template } = inject('postgres')
  const name = `regdesk_test_${randomBytes(6).toString('hex')}`
  await administer(url, `CREATE DATABASE ${name} ${migrated ? `TEMPLATE ${template}` : ''}`)
  onTestFinished(() => administer(url, `DROP DATABASE ${name} WITH (FORCE)`))
  return withDatabase(url, name)
}
