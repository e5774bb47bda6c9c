import { z } from 'zod'
import { clearable, text } from '../platform/input.ts'

export const addressInput = z.strictObject({
  street: z.array(text()).max(3, 'At most three lines').optional(),
  city: clearable(text()),
  region: clearable(text()),
  postalCode: clearable(text(32)),
  country: clearable(
    z
      .string()
      .trim()
      .toUpperCase()
      .regex(/^[A-Z]{2}$/, 'Expected a two-letter country code'),
  ),
})
