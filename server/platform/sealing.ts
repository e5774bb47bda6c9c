import { createCipheriv, createDecipheriv, createHash, randomBytes } from 'node:crypto'
import type { Db } from './database.ts'
import { refuse } from './refusal.ts'

// For secrets that must be read back. AES-256-GCM: 12 bytes of nonce, 16 of tag, and then the text.

export interface SealingSettings {
  /** Without it, one is generated and kept in the database. */
  secret: string | undefined
}

async function keyOf(db: Db, { secret }: SealingSettings): Promise<Buffer> {
  const name = 'sealing'
  const stored = async (): Promise<string> => {
    await db.secret.createMany({
      data: { name, value: randomBytes(32).toString('hex') },
      skipDuplicates: true,
    })
    return (await db.secret.findUniqueOrThrow({ where: { name } })).value
  }
  return createHash('sha256')
    .update(secret ?? (await stored()))
    .digest()
}

export async function seal(
  db: Db,
  settings: SealingSettings,
  text: string,
): Promise<Uint8Array<ArrayBuffer>> {
  const nonce = randomBytes(12)
  const cipher = createCipheriv('aes-256-gcm', await keyOf(db, settings), nonce)
  const encrypted = [cipher.update(text), cipher.final()]
  return new Uint8Array(Buffer.concat([nonce, cipher.getAuthTag(), ...encrypted]))
}

export async function unseal(db: Db, settings: SealingSettings, sealed: Uint8Array): Promise<string> {
  const decipher = createDecipheriv('aes-256-gcm', await keyOf(db, settings), sealed.subarray(0, 12))
  decipher.setAuthTag(sealed.subarray(12, 28))
  try {
    return Buffer.concat([decipher.update(sealed.subarray(28)), decipher.final()]).toString()
  } catch {
    refuse('WRONG_SECRET', 'A stored secret cannot be decrypted. Give every process the same REGDESK_SECRET')
  }
}
