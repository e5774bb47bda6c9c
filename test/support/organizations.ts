import { hashSync } from '@node-rs/argon2'
import { expect } from 'vitest'
import { hashToken, newSecret } from '../../server/access/secrets.ts'
import { viewerOfSession } from '../../server/access/sessions.ts'
import { clientOf } from './api.ts'
import { contactLine, domainLine, openRegistry } from './registry.ts'

/** Akát (id 1) owns REG-A (id 1), and Buk (id 2) owns REG-B. */
export const OWNERS = [
  { kind: 'organization', name: 'Akát Holding', address: { city: 'Plzeň', country: 'CZ' } },
  { kind: 'organization', name: 'Buk Group' },
  {
    kind: 'registrar',
    handle: 'REG-A',
    owner: 'Akát Holding',
    email: 'a@example.org',
    notes: 'Only **ours**',
  },
  { kind: 'registrar', handle: 'REG-B', owner: 'Buk Group' },
  contactLine('BORIS', { registrar: 'REG-B', name: 'Boris Šťastný' }),
  domainLine('b.example', { registrar: 'REG-B', registrant: 'BORIS' }),
]

export const PASSWORD = 'everyone’s password'

// As cheap as argon2 gets.
const passwordHash = hashSync(PASSWORD, { memoryCost: 8, timeCost: 1 })

/** A new person with a session, as a client. `member` is the id of their organisation. */
export async function addPerson(api, name, { roles = [], member, isAdmin = false, grants = [] } = {}) {
  const [token, email] = [newSecret(16), `${name}@example.net`]
  const { id } = await api.db.user.create({
    data: {
      kind: 'PERSON',
      name,
      email,
      roles,
      passwordHash,
      sessions: { create: { tokenHash: hashToken(token), expiresAt: new Date('2999-01-01') } },
      memberships: member && { create: { organizationId: member, isAdmin, grants } },
    },
  })
  const viewer = () => viewerOfSession(api.db, token)
  return { ...clientOf(api.address, { cookie: `regdesk_session=${token}` }), id, email, token, viewer }
}

/** A registry with two organisations, and the first one's admin and member. */
export async function openOrganizations({ lines = [], ...options } = {}) {
  const api = await openRegistry({ lines: [...OWNERS, ...lines], ...options })
  return {
    ...api,
    boss: await addPerson(api, 'boss', { member: 1, isAdmin: true }),
    member: await addPerson(api, 'member', { member: 1 }),
    outsider: await addPerson(api, 'outsider'),
  }
}

export const lockWaits = ({ db }) => db.$executeRaw`
  SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`

/** Starts the calls while a transaction holds what `hold` locks, and commits it once all of them wait for a lock. */
export async function whileHeld({ db }, hold, ...calls) {
  const started = await db.$transaction(async (transaction) => {
    await hold(transaction)
    const results = calls.map((call) => call())
    await expect.poll(() => lockWaits({ db })).toBe(calls.length)
    return results
  })
  return Promise.all(started)
}

export const linkIn = ({ text }) => /\/account\/link#(\S+)/.exec(text)[1]
