import type { PaymentFilter, PaymentState } from '$lib/api/generated.ts'
import { param } from '$lib/url-state.ts'

export const STATES: PaymentState[] = ['IMPORTED', 'DEFERRED', 'PROCESSED']

export const filterInUrl = (): PaymentFilter => ({
  state: STATES.find((state) => state === param('state')),
  from: param('from'),
  to: param('to'),
  account: param('account'),
  processor: param('processor'),
  objective: param('objective'),
})

export const isFiltered = (): boolean => Object.values(filterInUrl()).some(Boolean)
