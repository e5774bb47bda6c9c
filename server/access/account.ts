import { randomBytes } from 'node:crypto'
import { Secret, TOTP } from 'otpauth'
import { z } from 'zod'
import { present } from '../platform/collections.ts'
import { spend } from '../platform/counters.ts'
import type { Prisma } from '../platform/database.ts'
import { line, parseInput } from '../platform/input.ts'
import { languageInput } from '../platform/language.ts'
import { refuse } from '../platform/refusal.ts'
import { inTransaction } from '../platform/transaction.ts'
import { credentials, newPassword, reauthenticate, setPassword, spendCode } from './credentials.ts'
import { hashToken } from './secrets.ts'
import type { AccountCall } from './settings.ts'
import { requireSession, type Call } from './viewer.ts'

// What people do to their own accounts. `address` is whom wrong guesses count against.

const RECOVERY_CODES = 10

export const WITHOUT_CODES = { totpEnabled: false, totpSecret: null, totpStep: 0, recoveryHashes: [] }

async function change(call: Call, data: Prisma.UserUpdateInput): Promise<void> {
  await inTransaction(call, ({ db, viewer }) =>
    db.user.update({ where: { id: requireSession(viewer) }, data }),
  )
}

const profile = z.strictObject({ name: line().optional(), language: languageInput.unwrap().optional() })

export async function updateAccount(call: Call, input: unknown): Promise<void> {
  requireSession(call.viewer)
  await change(call, parseInput(profile, input))
}

export async function changePassword(call: Call, input: unknown, address: string): Promise<void> {
  requireSession(call.viewer)
  const given = parseInput(credentials.extend({ newPassword }), input)
  const user = await reauthenticate(call, given, address)
  await inTransaction(call, ({ db, viewer }) => setPassword(db, user, given.newPassword, viewer.sessionId))
}

/** Makes a secret for an authenticator. Codes are asked for only once `confirmCodes` has seen a right one. */
export async function startCodes(
  call: AccountCall,
  input: unknown,
  address: string,
): Promise<{ secret: string; uri: string }> {
  const user = await reauthenticate(call, parseInput(credentials, input), address)
  if (user.totpEnabled) refuse('ALREADY_EXISTS', 'One-time codes are on already')
  const secret = new Secret()
  await change(call, { ...WITHOUT_CODES, totpSecret: secret.base32 })
  const issuer = call.config.branding.name[user.language]
  return { secret: secret.base32, uri: new TOTP({ issuer, label: present(user.email), secret }).toString() }
}

/** Returns the recovery codes, this once. */
export async function confirmCodes(outer: Call, input: unknown): Promise<string[]> {
  const id = requireSession(outer.viewer)
  const { code } = parseInput(credentials.pick({ code: true }), input)
  // A right guess at an authenticator that was left unconfirmed would shut the owner out.
  if (!(await spend(outer.db, { of: `confirming codes of ${id}`, most: 10, minutes: 15 })))
    refuse('THROTTLED', 'Too many wrong codes. Try again in 15 minutes')
  return inTransaction(outer, async (call) => {
    const user = await call.db.user.findUniqueOrThrow({ where: { id } })
    if (user.totpEnabled || !user.totpSecret)
      refuse('NOT_FOUND', 'No authenticator is waiting to be confirmed')
    await spendCode(call.db, user, code ?? '')
    await call.db.session.deleteMany({ where: { userId: id, id: { not: call.viewer.sessionId } } })
    return issueRecoveryCodes(call)
  })
}

export async function renewRecoveryCodes(call: Call, input: unknown, address: string): Promise<string[]> {
  const user = await reauthenticate(call, parseInput(credentials, input), address)
  return user.totpEnabled ? issueRecoveryCodes(call) : refuse('NOT_FOUND', 'One-time codes are off')
}

export async function stopCodes(call: Call, input: unknown, address: string): Promise<void> {
  await reauthenticate(call, parseInput(credentials, input), address)
  await change(call, WITHOUT_CODES)
}

async function issueRecoveryCodes(call: Call): Promise<string[]> {
  // Of 80 bits each, so a fast hash will do.
  const codes = Array.from({ length: RECOVERY_CODES }, () => randomBytes(10).toString('hex'))
  await change(call, { totpEnabled: true, recoveryHashes: codes.map(hashToken) })
  return codes.map((code) => code.replace(/.{5}(?=.)/g, '$&-'))
}
