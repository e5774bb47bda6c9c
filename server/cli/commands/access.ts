import { createServiceKey } from '../../access/keys.ts'
import { createUser, resetUser } from '../../access/users.ts'
import { asOperator } from '../operator.ts'
import { printResult, type OutputOptions } from '../output.ts'

export async function usersCreate(email: string, options: OutputOptions & { role: string }): Promise<void> {
  const user = await asOperator((operator) => createUser(operator, { email, role: options.role }))
  printResult(options, user, `Created ${user.email}. The password is shown this once:\n${user.password}`)
}

export async function usersReset(email: string, options: OutputOptions & { role?: string }): Promise<void> {
  const user = await asOperator((operator) => resetUser(operator, { email, role: options.role }))
  printResult(options, user, `Reset ${user.email}. The password is shown this once:\n${user.password}`)
}

export async function keysCreate(options: OutputOptions & { name: string; role: string }): Promise<void> {
  const { token } = await asOperator((operator) => createServiceKey(operator, options))
  printResult(
    options,
    { token },
    `Send this as "Authorization: Bearer <token>". It is shown this once:\n${token}`,
  )
}
