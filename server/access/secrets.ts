import { createHash, randomBytes } from 'node:crypto'

export const newSecret = (bytes: number): string => randomBytes(bytes).toString('base64url')

/** Tokens are 256 random bits, so a fast hash is enough; passwords get argon2. */
export const hashToken = (token: string): string => createHash('sha256').update(token).digest('hex')
