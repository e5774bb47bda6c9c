import type { PublicRequestFilter } from '$lib/api/generated.ts'
import { param } from '$lib/url-state.ts'
import { t } from './texts.ts'

/** Stands in the URL for all states, since no state at all means the open ones. */
export const ANY_STATE = 'any'

export const stateInUrl = (): string => param('state') ?? 'OPEN'

const among = <Value extends string>(labels: Record<Value, string>, value?: string): Value | undefined =>
  (Object.keys(labels) as Value[]).find((each) => each === value)

export const filterInUrl = (): PublicRequestFilter => ({
  state: among(t.states, stateInUrl()),
  type: among(t.types, param('type')),
  objectType: among(t.objectTypes, param('objectType')),
  confirmationMethod: among(t.confirmations, param('confirmation')),
  search: param('search'),
})
