import { refuse } from '../platform/refusal.ts'
import { findKeyViewer } from './keys.ts'
import { findSessionViewer } from './sessions.ts'
import { findViewer, type Call, type Viewer } from './viewer.ts'

/** For work that outlasts its request: the viewer with the grants of this moment. Refuses one who could not get in now. */
export async function recheckViewer({ db, viewer }: Call): Promise<Viewer> {
  const { userId, via, keyId, sessionId } = viewer
  if (keyId !== undefined)
    return (
      (await findKeyViewer(db, { id: keyId })) ?? refuse('UNAUTHENTICATED', 'The API key is no longer valid')
    )
  if (sessionId !== undefined)
    return (
      (await findSessionViewer(db, { id: sessionId })) ?? refuse('UNAUTHENTICATED', 'The session has ended')
    )
  return (await findViewer(db, { id: userId ?? 0 }, via)) ?? refuse('UNAUTHENTICATED', 'The user is disabled')
}
