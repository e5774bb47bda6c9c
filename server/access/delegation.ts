import { z } from 'zod'
import { Action } from '../platform/database.ts'
import { refuse } from '../platform/refusal.ts'
import { ALL, allows, covers, type GrantSource } from './grants.ts'
import type { Viewer } from './viewer.ts'

export const grantPath = z
  .string()
  .trim()
  .max(255)
  .regex(/^(\*|[\w-]+)(\.(\*|[\w-]+))*$/, 'Expected a path such as org.7.registrar')

export const grantList = z
  .array(
    z.strictObject({
      path: grantPath,
      actions: z.array(z.enum(Action)).transform((given) => ALL.filter((action) => given.includes(action))),
    }),
  )
  .max(500, 'At most 500 grants')
  .refine(
    (grants) => new Set(grants.map(({ path }) => path)).size === grants.length,
    'A path is listed twice',
  )

/** A grant of this shape opens what a shorter one does not, so a shorter one is not enough to give it. */
const MAYBE_EXPLICIT = /^(org|\*)\.[^.]+\.(net|ix|\*)\.[^.]+\.(poc|ixf_url|\*)\.[^.]+$/

/** Nobody can give what they do not hold, nor take charge of someone who holds more. */
export function requireHeld({ sources, key }: Viewer, given: GrantSource, field: string | null = null): void {
  for (const { path, actions } of given) {
    for (const action of actions) {
      const holds = (source: GrantSource): boolean =>
        covers(source, action, path) &&
        (!MAYBE_EXPLICIT.test(path) || allows([source], action, path, { explicit: true }))
      const isWithinKey = !(key?.readOnly && action !== 'read') && (!key?.grants || holds(key.grants))
      if (!isWithinKey || !sources.some(holds))
        refuse('FORBIDDEN', `That takes the grant to ${action} all of ${path}, which you lack`, field)
    }
  }
}

/** Grants are replaced whole, so a list that was edited from an old one could bring back a revoked grant. */
export function requireUnchanged(stored: GrantSource, asRead: GrantSource | undefined): void {
  const spell = (grants: GrantSource): string =>
    grants
      .map(({ path, actions }) => `${path} ${actions.toSorted().join()}`)
      .sort()
      .join()
  if (asRead && spell(asRead) !== spell(stored))
    refuse('CONFLICT', 'Someone else has changed the grants since they were read')
}
