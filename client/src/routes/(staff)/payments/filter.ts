import type { PaymentFilter, PaymentState } from '$lib/api/generated.ts'
import { plainDecimal } from '$lib/format.ts'
import { language } from '$lib/language.ts'
import { param } from '$lib/url-state.ts'

export const STATES: PaymentState[] = ['IMPORTED', 'DEFERRED', 'PROCESSED']

export const filterInUrl = (): PaymentFilter => ({
  state: STATES.find((state) => state === param('state')),
  from: param('from'),
  to: param('to'),
  account: param('account'),
  processor: param('processor'),
  objective: param('objective'),
  text: param('text'),
  minAmount: plainDecimal(param('minAmount')),
  maxAmount: plainDecimal(param('maxAmount')),
})

export const isFiltered = (): boolean => Object.values(filterInUrl()).some(Boolean)

export function exportUrl(): string {
  const given = Object.entries(filterInUrl()).flatMap(([name, value]) => (value ? [[name, value]] : []))
  return `/files/payments.csv?${new URLSearchParams([...given, ['language', language]])}`
}
