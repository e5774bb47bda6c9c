import { z } from 'zod'

export const languageInput = z.enum(['en', 'cs'], 'Expected en or cs').default('en')

export type Language = z.output<typeof languageInput>
