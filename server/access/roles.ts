import { z } from 'zod'
import type { Role } from '../platform/database.ts'
import { ALL, type Grant, type GrantSource } from './grants.ts'

const read = (...paths: string[]): Grant[] => paths.map((path) => ({ path, actions: ['read'] }))
const manage = (...paths: string[]): Grant[] => paths.map((path) => ({ path, actions: ALL }))

// `admin` is the path of what only administrators may do, such as acting on other people's schedules.
export const ROLE_GRANTS: Record<Role, GrantSource> = {
  viewer: read('registry', 'payments', 'billing', 'schedules', 'requests', 'mail'),
  accountant: [
    ...read('registry', 'requests', 'mail'),
    ...manage('payments', 'billing', 'registry.registrars', 'schedules'),
  ],
  support: [...read('payments', 'billing', 'schedules'), ...manage('registry', 'requests', 'mail')],
  admin: manage('*'),
}

export const roleName = z.enum(
  ['viewer', 'accountant', 'support', 'admin'],
  'Expected viewer, accountant, support or admin',
)
