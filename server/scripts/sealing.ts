import { createCipheriv, createDecipheriv, createHash, randomBytes } from 'node:crypto'
import { newSecret } from '../access/secrets.ts'
import type { Db } from '../platform/database.ts'
import type { Argument } from './protocol.ts'
import type { ScriptSettings } from './settings.ts'

// A run's arguments wait for a worker under AES-256-GCM: 12 bytes of nonce, 16 of tag, and then the text.

type Arguments = Record<string, Argument>

async function keyOf(db: Db, { secret }: ScriptSettings): Promise<Buffer> {
  const name = 'scripts'
  if (!secret) await db.secret.createMany({ data: { name, value: newSecret(32) }, skipDuplicates: true })
  return createHash('sha256')
    .update(secret ?? (await db.secret.findUniqueOrThrow({ where: { name } })).value)
    .digest()
}

export async function seal(
  db: Db,
  settings: ScriptSettings,
  given: Arguments,
): Promise<Uint8Array<ArrayBuffer>> {
  const nonce = randomBytes(12)
  const cipher = createCipheriv('aes-256-gcm', await keyOf(db, settings), nonce)
  const text = [cipher.update(JSON.stringify(given)), cipher.final()]
  return new Uint8Array(Buffer.concat([nonce, cipher.getAuthTag(), ...text]))
}

export async function unseal(db: Db, settings: ScriptSettings, sealed: Uint8Array): Promise<Arguments> {
  const decipher = createDecipheriv('aes-256-gcm', await keyOf(db, settings), sealed.subarray(0, 12))
  decipher.setAuthTag(sealed.subarray(12, 28))
  try {
    return JSON.parse(
      Buffer.concat([decipher.update(sealed.subarray(28)), decipher.final()]).toString(),
    ) as Arguments
  } catch (cause) {
    throw new Error('Its inputs cannot be decrypted. Give every process the same REGDESK_SECRET', { cause })
  }
}
