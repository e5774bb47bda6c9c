import { z } from 'zod'
import type { Role } from '../platform/database.ts'
import { ALL, type Grant, type GrantSource } from './grants.ts'

const read = (...paths: string[]): Grant[] => paths.map((path) => ({ path, actions: ['read'] }))
const manage = (...paths: string[]): Grant[] => paths.map((path) => ({ path, actions: ALL }))
const deny = (...paths: string[]): Grant[] => paths.map((path) => ({ path, actions: [] }))

/** What only a grant as long as its path opens: contact points and IX-F URLs that are not public. */
const explicitIn = (org: string): string[] => [`${org}.net.*.poc.*`, `${org}.ix.*.ixf_url.*`]

const EXPLICIT = explicitIn('org.*')

// A script can do anything, so no role but `admin` runs one until it is given that script.
const SCRIPTS = ['scripts', 'scriptRuns']

// `admin` is the path of what only administrators may do, such as acting on other people's schedules.
export const ROLE_GRANTS: Record<Role, GrantSource> = {
  viewer: read(
    'registry',
    'org',
    ...EXPLICIT,
    'payments',
    'billing',
    'schedules',
    'requests',
    'mail',
    ...SCRIPTS,
  ),
  accountant: [
    ...read('registry', 'org', ...EXPLICIT, 'requests', 'mail', ...SCRIPTS),
    ...manage('payments', 'billing', 'registry.registrars', 'schedules'),
  ],
  support: [
    ...read('payments', 'billing', 'schedules', ...SCRIPTS),
    ...manage('registry', 'org', ...EXPLICIT, 'requests', 'mail'),
  ],
  admin: manage('*', ...EXPLICIT),
}

export const roleName = z.enum(
  ['viewer', 'accountant', 'support', 'admin'],
  'Expected viewer, accountant, support or admin',
)

const SPONSORED = ['domain', 'contact', 'nsset', 'keyset']

/** What any member starts with, for each type that can be delegated. A grant on one leaves the others as they are. */
export const delegable = (organizationId: number): Grant[] => [
  ...read(
    ...['', '.registrar', '.registrar.*.billing', '.net', '.fac', '.ix'].map(
      (rest) => `org.${organizationId}${rest}`,
    ),
  ),
  ...deny(...SPONSORED.map((type) => `org.${organizationId}.registrar.*.${type}`)),
]

export function membershipGrants(
  organizationId: number,
  isAdmin: boolean,
  delegated: GrantSource,
): GrantSource {
  const org = `org.${organizationId}`
  if (isAdmin) return manage(org, ...explicitIn(org))
  const usual = delegable(organizationId).filter(
    ({ path }) => !delegated.some((grant) => grant.path === path),
  )
  return [...usual, ...delegated, ...read(`${org}.members`, ...explicitIn(org)), ...deny(`${org}.keys`)]
}

/** The most that an organisation's key can do. It cannot let anyone else in. */
export const organizationKeyGrants = (id: number): GrantSource => [
  ...manage(`org.${id}`, ...explicitIn(`org.${id}`)),
  ...read(`org.${id}.members`),
  ...deny(`org.${id}.keys`),
]
