import { z } from 'zod'
import type { Db } from '../platform/database.ts'
import { parseInput, text } from '../platform/input.ts'
import { inTransaction } from '../platform/transaction.ts'
import { roleName } from './roles.ts'
import { hashToken, newSecret } from './secrets.ts'
import { authorise, findViewer, type Call, type Viewer } from './viewer.ts'

const newKey = z.object({ name: text(), role: roleName })

/** Creates a service user with one key. The token is returned this once. */
export async function createServiceKey(call: Call, input: unknown): Promise<{ token: string }> {
  authorise(call.viewer, 'create', 'admin.keys')
  const { name, role } = parseInput(newKey, input)
  const token = `rdk_${newSecret(32)}`
  await inTransaction(call, ({ db }) =>
    db.user.create({
      data: {
        kind: 'SERVICE',
        name,
        roles: [role],
        apiKeys: { create: { name, tokenHash: hashToken(token) } },
      },
    }),
  )
  return { token }
}

export const viewerOfKey = (db: Db, token: string): Promise<Viewer | null> =>
  findViewer(db, { apiKeys: { some: { tokenHash: hashToken(token) } } }, 'api')
