import { ACTIONS } from '$lib/access/grants.ts'
import { words } from '$lib/access/texts.ts'
import type { Action, EntityType } from '$lib/api/generated.ts'
import { param } from '$lib/url-state.ts'

export type Subject = { type: EntityType; id: string } | { path: string }

const isType = (name: string): name is EntityType => Object.hasOwn(words.types, name)

export const askedAction = (): Action => ACTIONS.find((action) => action === param('action')) ?? 'READ'

export function askedSubject(): Subject | undefined {
  const [type, id, path] = [param('type'), param('id'), param('path')]
  if (id && type && isType(type)) return { type, id }
  return path ? { path } : undefined
}
