import { hash } from '@node-rs/argon2'
import { z } from 'zod'
import { parseInput } from '../platform/input.ts'
import { inTransaction } from '../platform/transaction.ts'
import { refuseTaken } from '../platform/unique.ts'
import { roleName } from './roles.ts'
import { newSecret } from './secrets.ts'
import { authorise, type Call } from './viewer.ts'

const newUser = z.object({
  email: z.string().trim().toLowerCase().pipe(z.email('Expected an e-mail address').max(254)),
  role: roleName,
})

/** Creates a member of staff. The generated password is returned this once. */
export async function createUser(call: Call, input: unknown): Promise<{ email: string; password: string }> {
  authorise(call.viewer, 'create', 'admin.users')
  const { email, role } = parseInput(newUser, input)
  const password = newSecret(15)
  const data = {
    kind: 'PERSON' as const,
    name: email,
    email,
    roles: [role],
    passwordHash: await hash(password),
  }
  await inTransaction(call, ({ db }) => db.user.create({ data })).catch(
    refuseTaken('email', `There is already a user ${email}`),
  )
  return { email, password }
}
