import type { Action } from '../platform/database.ts'

export type { Action }

export const ALL: readonly Action[] = ['read', 'create', 'update', 'delete', 'run']

/** Covers `path` and all below it. `*` stands for one segment, and no actions means a denial. */
export interface Grant {
  path: string
  actions: readonly Action[]
}

/** The grants of one role, one membership or one user. */
export type GrantSource = readonly Grant[]

export interface Question {
  /** Only a grant as long as the path counts. */
  explicit?: boolean
}

/** Sources are judged separately, so a denial in one never takes away what another gives. */
export function allows(
  sources: readonly GrantSource[],
  action: Action,
  path: string,
  question: Question = {},
): boolean {
  return sources.some((source) => decidingGrant(source, path, question)?.actions.includes(action))
}

function decidingGrant(source: GrantSource, path: string, { explicit = false }: Question): Grant | undefined {
  const asked = path.split('.')
  let best: { grant: Grant; rank: string } | undefined
  for (const grant of source) {
    const segments = grant.path.split('.')
    if (explicit ? segments.length !== asked.length : segments.length > asked.length) continue
    if (!segments.every((segment, index) => segment === '*' || segment === asked[index])) continue
    // Longer wins; at equal length, the first literal where the other has a wildcard.
    const rank = segments.map((segment) => (segment === '*' ? '0' : '1')).join('')
    if (!best || rank.length > best.rank.length || (rank.length === best.rank.length && rank > best.rank)) {
      best = { grant, rank }
    }
  }
  return best?.grant
}
