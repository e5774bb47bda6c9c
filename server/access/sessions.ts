import type { Db } from '../platform/database.ts'
import { byId, parseInput, text } from '../platform/input.ts'
import { refuse } from '../platform/refusal.ts'
import { authenticate, credentials } from './credentials.ts'
import { hashToken, newSecret } from './secrets.ts'
import { GRANTEE, requireSession, viewerOf, type Call, type Viewer } from './viewer.ts'

const LIFETIME_MS = 12 * 3_600_000

export interface Session {
  token: string
  expiresAt: Date
}

export async function signIn(
  db: Db,
  input: unknown,
  { address, browser }: { address: string; browser?: string },
): Promise<Session> {
  const { email, ...given } = parseInput(credentials.extend({ email: text().toLowerCase() }), input)
  const user = await authenticate(db, email, given, address)
  await db.session.deleteMany({ where: { expiresAt: { lt: new Date() } } })
  const [token, expiresAt] = [newSecret(32), new Date(Date.now() + LIFETIME_MS)]
  // The check took a while. Whatever has ended the user's sessions meanwhile must not miss this one.
  const started = await db.$executeRaw`
    INSERT INTO sessions (user_id, token_hash, expires_at, address, browser)
    SELECT id, ${hashToken(token)}, ${expiresAt}, ${address}, ${browser?.slice(0, 255) ?? null} FROM users
    WHERE id = ${user.id} AND password_hash = ${user.passwordHash} AND totp_enabled = ${user.totpEnabled} AND NOT disabled
    FOR SHARE`
  if (started === 0) refuse('INVALID_CREDENTIALS', 'Wrong e-mail address or password')
  return { token, expiresAt }
}

/** Ends one of the viewer's own sessions. */
export async function endSession({ db, viewer }: Call, input: unknown): Promise<void> {
  await db.session.deleteMany({ where: { userId: requireSession(viewer), ...parseInput(byId, input) } })
}

export const viewerOfSession = (db: Db, token: string): Promise<Viewer | null> =>
  findSessionViewer(db, { tokenHash: hashToken(token) })

export async function findSessionViewer(
  db: Db,
  which: { id: number } | { tokenHash: string },
): Promise<Viewer | null> {
  const session = await db.session.findUnique({
    where: { ...which, expiresAt: { gt: new Date() } },
    select: { id: true, user: { select: GRANTEE } },
  })
  const viewer = viewerOf(session?.user, 'app')
  return viewer && { ...viewer, sessionId: session?.id }
}
