import { randomInt } from 'node:crypto'
import { hashToken } from '../../access/secrets.ts'
import type { Db } from '../../platform/database.ts'
import type { ObjectRecord } from './records.ts'

export const PASSWORD_DAYS = 14

// Without the letters that are mistaken for digits. Twenty of these are 116 random bits, so a fast hash will do.
const ALPHABET = 'abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789'

type Owner = Pick<ObjectRecord, 'type' | 'id'>

/** The column, as Prisma calls it, by which a row refers to this object. */
export const referenceTo = ({ type, id }: Owner): Partial<Record<`${Owner['type']}Id`, number>> => ({
  [`${type}Id`]: id,
})

/** Adds a transfer password. Those that the object already has stay valid. */
export async function issuePassword(db: Db, owner: Owner): Promise<{ password: string; expiresAt: Date }> {
  const password = Array.from({ length: 20 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('')
  const expiresAt = new Date(Date.now() + PASSWORD_DAYS * 86_400_000)
  await db.transferPassword.deleteMany({ where: { ...referenceTo(owner), expiresAt: { lt: new Date() } } })
  await db.transferPassword.create({ data: { ...referenceTo(owner), hash: hashToken(password), expiresAt } })
  return { password, expiresAt }
}

export async function isValidPassword(db: Db, owner: Owner, password: string): Promise<boolean> {
  const where = { ...referenceTo(owner), hash: hashToken(password), expiresAt: { gt: new Date() } }
  return (await db.transferPassword.count({ where })) > 0
}

export async function voidPasswords(db: Db, owner: Owner): Promise<void> {
  await db.transferPassword.deleteMany({ where: referenceTo(owner) })
}
