import { hash, verify } from '@node-rs/argon2'
import { z } from 'zod'
import type { Db } from '../platform/database.ts'
import { parseInput, text } from '../platform/input.ts'
import { refuse } from '../platform/refusal.ts'
import { hashToken, newSecret } from './secrets.ts'
import { countSignIn, forgiveSignIn } from './throttle.ts'
import { findViewer, type Viewer } from './viewer.ts'

const LIFETIME_MS = 12 * 3_600_000

const credentials = z.object({
  email: text().toLowerCase(),
  password: z.string().min(1, 'Required').max(1024),
})

export interface Session {
  token: string
  expiresAt: Date
}

let decoyHash: Promise<string> | undefined

export async function signIn(db: Db, input: unknown, address: string): Promise<Session> {
  const { email, password } = parseInput(credentials, input)
  await countSignIn(db, email, address)

  const user = await db.user.findUnique({ where: { email } })
  // An unknown address costs the same time as a wrong password.
  const stored = user?.passwordHash ?? (await (decoyHash ??= hash(newSecret(32))))
  if (!(await verify(stored, password)) || !user)
    refuse('INVALID_CREDENTIALS', 'Wrong e-mail address or password')

  await forgiveSignIn(db, email, address)
  await db.session.deleteMany({ where: { expiresAt: { lt: new Date() } } })
  const session = { token: newSecret(32), expiresAt: new Date(Date.now() + LIFETIME_MS) }
  await db.session.create({
    data: { userId: user.id, tokenHash: hashToken(session.token), expiresAt: session.expiresAt },
  })
  return session
}

export async function signOut(db: Db, token: string): Promise<void> {
  await db.session.deleteMany({ where: { tokenHash: hashToken(token) } })
}

export const viewerOfSession = (db: Db, token: string): Promise<Viewer | null> =>
  findViewer(
    db,
    { sessions: { some: { tokenHash: hashToken(token), expiresAt: { gt: new Date() } } } },
    'app',
  )
