import type { ArgBuilder, ArgumentRef, InputFieldRef } from '@pothos/core'
import type { Language } from '../server/platform/language.ts'
import { builder, type InputBuilder, type SchemaTypes } from './builder.ts'

export const LanguageType = builder.enumType('Language', {
  description: 'A language that regdesk speaks.',
  values: {
    EN: { value: 'en', description: 'English.' },
    CS: { value: 'cs', description: 'Czech.' },
  } as const,
})

export const languageArgument = (
  arg: ArgBuilder<SchemaTypes>,
): { language: ArgumentRef<SchemaTypes, Language> } => ({
  language: arg({
    type: LanguageType,
    required: true,
    defaultValue: 'en',
    description: 'Falls back to English.',
  }),
})

export const languageInputField = (
  t: InputBuilder,
  description: string,
): InputFieldRef<SchemaTypes, Language> =>
  t.field({ type: LanguageType, required: true, defaultValue: 'en', description })
