import { hash, verify } from '@node-rs/argon2'
import { Secret, TOTP } from 'otpauth'
import { z } from 'zod'
import { present } from '../platform/collections.ts'
import type { Db, User } from '../platform/database.ts'
import { clearable } from '../platform/input.ts'
import { refuse } from '../platform/refusal.ts'
import { hashToken, newSecret } from './secrets.ts'
import { throttled } from './throttle.ts'
import { requireSession, type Call } from './viewer.ts'

export const credentials = z.object({
  password: z.string().min(1, 'Required').max(1024).normalize('NFC'),
  /** From an authenticator, or a recovery code. */
  code: clearable(
    z
      .string()
      .max(100)
      .transform((typed) => typed.replace(/[\s-]/g, '').toLowerCase()),
  ),
})

type Credentials = z.output<typeof credentials>

export const newPassword = z.string().min(12, 'At least 12 characters').max(1024).normalize('NFC')

let decoyHash: Promise<string> | undefined

/** The user with that address, if the password is right, and the code where they have turned codes on. */
export async function authenticate(
  db: Db,
  email: string,
  given: Credentials,
  address: string,
): Promise<User> {
  const user = await db.user.findUnique({ where: { email, disabled: false } })
  // An unknown address costs the same time as a wrong password.
  const stored = user?.passwordHash ?? (await (decoyHash ??= hash(newSecret(32))))
  // The hash is part of what is counted, so that a new password ends a lock-out.
  return throttled(db, `${email} ${user?.passwordHash}`, address, async () => {
    if (!(await verify(stored, given.password)) || !user)
      refuse('INVALID_CREDENTIALS', 'Wrong e-mail address or password')
    if (!user.totpEnabled) return user
    if (!given.code)
      refuse('CODE_REQUIRED', 'Enter the code from your authenticator, or a recovery code', 'code')
    await spendCode(db, user, given.code)
    return user
  })
}

/** Asks again of someone who is signed in, since a session alone must not be enough to take an account over. */
export async function reauthenticate(
  { db, viewer }: Call,
  given: Credentials,
  address: string,
): Promise<User> {
  const { email } = await db.user.findUniqueOrThrow({ where: { id: requireSession(viewer) } })
  return authenticate(db, present(email), given, address)
}

/** Each code works once. */
export async function spendCode(db: Db, { id, totpSecret }: User, code: string): Promise<void> {
  const timestamp = Date.now()
  const drift = TOTP.validate({
    token: code,
    secret: Secret.fromBase32(present(totpSecret)),
    timestamp,
    window: 1,
  })
  const step = TOTP.counter({ timestamp }) + (drift ?? 0)
  const spent =
    drift === null
      ? await db.$executeRaw`
          UPDATE users SET recovery_hashes = array_remove(recovery_hashes, ${hashToken(code)})
          WHERE id = ${id} AND ${hashToken(code)} = ANY (recovery_hashes)`
      : await db.$executeRaw`UPDATE users SET totp_step = ${step} WHERE id = ${id} AND totp_step < ${step}`
  if (spent === 0) refuse('WRONG_CODE', 'The code is wrong, or has been used', 'code')
}

/** Ends the user's other sessions, and the links that could set another password. */
export async function setPassword(
  db: Db,
  { id, email }: User,
  password: string,
  keptSession = 0,
): Promise<void> {
  await db.user.update({ where: { id }, data: { passwordHash: await hash(password) } })
  await db.session.deleteMany({ where: { userId: id, id: { not: keptSession } } })
  await db.accountLink.deleteMany({ where: { email: present(email), purpose: { not: 'INVITATION' } } })
}
