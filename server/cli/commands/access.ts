import { createServiceKey } from '../../access/keys.ts'
import { createUser } from '../../access/users.ts'
import { asOperator } from '../operator.ts'
import { printResult, type OutputOptions } from '../output.ts'

export async function usersCreate(email: string, options: OutputOptions & { role: string }): Promise<void> {
  const user = await asOperator((operator) => createUser(operator, { email, role: options.role }))
  printResult(options, user, `Created ${user.email}. The password is shown this once:\n${user.password}`)
}

export async function keysCreate(options: OutputOptions & { name: string; role: string }): Promise<void> {
  const key = await asOperator((operator) => createServiceKey(operator, options))
  printResult(
    options,
    key,
    `Send this as "Authorization: Bearer <token>". It is shown this once:\n${key.token}`,
  )
}
