import { randomInt } from 'node:crypto'
import { hashToken } from '../../access/secrets.ts'
import type { Db } from '../../platform/database.ts'
import type { ObjectRecord } from './records.ts'

export const PASSWORD_DAYS = 14

// Without the letters that are mistaken for digits. Twenty of these are 116 random bits, so a fast hash will do.
const ALPHABET = 'abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789'

type Owner = Pick<ObjectRecord, 'type' | 'id'>

/** The column, as Prisma calls it, by which a row refers to this object. */
const referenceTo = ({ type, id }: Owner): Partial<Record<`${Owner['type']}Id`, number>> => ({
  [`${type}Id`]: id,
})

const newPassword = (): string =>
  Array.from({ length: 20 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('')

const columnsOf = (password: string): { hash: string; expiresAt: Date } => ({
  hash: hashToken(password),
  expiresAt: new Date(Date.now() + PASSWORD_DAYS * 86_400_000),
})

/** Adds a password that nobody knows yet, and returns its id. Those that the object already has stay valid. */
export async function reservePassword(db: Db, owner: Owner): Promise<number> {
  await db.transferPassword.deleteMany({ where: { ...referenceTo(owner), expiresAt: { lt: new Date() } } })
  return (await db.transferPassword.create({ data: { ...referenceTo(owner), ...columnsOf(newPassword()) } }))
    .id
}

/** Gives a reserved password a new value and its full time. Null when it has been voided or has expired. */
export async function revealPassword(db: Db, id: number): Promise<string | null> {
  const password = newPassword()
  const where = { id, expiresAt: { gt: new Date() } }
  const { count } = await db.transferPassword.updateMany({ where, data: columnsOf(password) })
  return count > 0 ? password : null
}

export async function isValidPassword(db: Db, owner: Owner, password: string): Promise<boolean> {
  const where = { ...referenceTo(owner), hash: hashToken(password), expiresAt: { gt: new Date() } }
  return (await db.transferPassword.count({ where })) > 0
}

export async function voidPasswords(db: Db, owner: Owner): Promise<void> {
  await db.transferPassword.deleteMany({ where: referenceTo(owner) })
}
