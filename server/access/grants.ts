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

interface Rule extends Grant {
  segments: string[]
}

const rulesBySource = new WeakMap<GrantSource, Rule[]>()

/** A source's grants, strongest first: longer wins, and then the first literal where the other has a wildcard. */
export function rulesOf(source: GrantSource): Rule[] {
  const rank = ({ segments }: Rule): string => segments.map((each) => (each === '*' ? '0' : '1')).join('')
  const rules =
    rulesBySource.get(source) ??
    source
      .map((grant) => ({ ...grant, segments: grant.path.split('.') }))
      .sort((a, b) => b.segments.length - a.segments.length || rank(b).localeCompare(rank(a)))
  rulesBySource.set(source, rules)
  return rules
}

export const isLongEnough = (
  { segments }: Rule,
  asked: readonly string[],
  { explicit }: Question,
): boolean => (explicit ? segments.length === asked.length : segments.length <= asked.length)

export function decidingGrant(source: GrantSource, path: string, question: Question = {}): Grant | undefined {
  const asked = path.split('.')
  return rulesOf(source).find(
    (rule) =>
      isLongEnough(rule, asked, question) &&
      rule.segments.every((segment, index) => segment === '*' || segment === asked[index]),
  )
}

/** Sources are judged separately, so a denial in one never takes away what another gives. */
export const allows = (
  sources: readonly GrantSource[],
  action: Action,
  path: string,
  question?: Question,
): boolean => sources.some((source) => decidingGrant(source, path, question)?.actions.includes(action))

/** Whether the source allows all that a grant of `path` would: whatever its wildcards stand for, and all below it. */
export function covers(source: GrantSource, action: Action, path: string): boolean {
  const asked = path.split('.')
  // If a rule decides any of those paths, it decides the most general one that it shares with `path`.
  const shared = rulesOf(source).map(({ segments }) =>
    Array.from({ length: Math.max(asked.length, segments.length) }, (_, index) =>
      (asked[index] ?? '*') === '*' ? (segments[index] ?? '*') : asked[index],
    ).join('.'),
  )
  return [path, ...shared].every((each) => allows([source], action, each))
}
