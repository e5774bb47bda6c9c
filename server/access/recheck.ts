import { refuse } from '../platform/refusal.ts'
import { isKeyValid } from './keys.ts'
import { isSessionValid } from './sessions.ts'
import { findViewer, type Call, type Viewer } from './viewer.ts'

/** For work that outlasts its request: the viewer with the grants of this moment. Refuses one who could not get in now. */
export async function recheckViewer({ db, viewer }: Call): Promise<Viewer> {
  const { userId, via, keyId, sessionId } = viewer
  if (keyId !== undefined && !(await isKeyValid(db, keyId)))
    refuse('UNAUTHENTICATED', 'The API key has expired or been revoked')
  if (sessionId !== undefined && !(await isSessionValid(db, sessionId)))
    refuse('UNAUTHENTICATED', 'The session has ended')
  const user = await findViewer(db, { id: userId ?? 0 }, via)
  return user ? { ...viewer, sources: user.sources } : refuse('UNAUTHENTICATED', 'The user is disabled')
}
