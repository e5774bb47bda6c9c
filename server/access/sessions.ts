import type { Db } from '../platform/database.ts'
import { byId, parseInput, text } from '../platform/input.ts'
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
  await db.session.create({
    data: {
      userId: user.id,
      tokenHash: hashToken(token),
      expiresAt,
      address,
      browser: browser?.slice(0, 255),
    },
  })
  return { token, expiresAt }
}

/** Ends one of the viewer's own sessions. */
export async function endSession({ db, viewer }: Call, input: unknown): Promise<void> {
  await db.session.deleteMany({ where: { userId: requireSession(viewer), ...parseInput(byId, input) } })
}

export async function viewerOfSession(db: Db, token: string): Promise<Viewer | null> {
  const session = await db.session.findUnique({
    where: { tokenHash: hashToken(token), expiresAt: { gt: new Date() } },
    select: { id: true, user: { select: GRANTEE } },
  })
  const viewer = viewerOf(session?.user, 'app')
  return viewer && { ...viewer, sessionId: session?.id }
}
