import type { Action, GrantFieldsFragment } from '../api/generated.ts'
import { words } from './texts.ts'

export const ACTIONS: Action[] = ['READ', 'CREATE', 'UPDATE', 'DELETE', 'RUN']

/** A copy that can be edited and sent back. */
export const editable = ({ path, actions }: GrantFieldsFragment): GrantFieldsFragment => ({
  path,
  actions: [...actions],
})

/** The fields whose errors `GrantEditor` shows. */
export const pathFields = (grants: unknown[]): string[] => grants.map((_, index) => `grants.${index}.path`)

export const describeActions = (actions: Action[]): string =>
  actions.map((action) => words.actions[action].toLowerCase()).join(', ') || words.nothing
