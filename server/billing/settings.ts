import { z } from 'zod'
import { text } from '../platform/input.ts'

/** A party to an invoice, as the invoice keeps it. */
export const party = z.strictObject({
  name: text(),
  /** The lines of the postal address. */
  address: z.array(text()).default([]),
  companyId: text().nullable().default(null),
  vatId: text().nullable().default(null),
  /** Where to pay the supplier, and under what symbol the customer pays. */
  bankAccount: text().optional(),
  variableSymbol: text().optional(),
})

export const billingSettings = z.strictObject({
  supplier: party.prefault({ name: 'Registry' }),
  /** Holds a payment whose tax date is more days ago than this. */
  maxTaxDateAgeDays: z.int().min(0).optional(),
})

export type Party = z.output<typeof party>
export type BillingSettings = z.output<typeof billingSettings>
