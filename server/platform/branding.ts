import { createReadStream, existsSync } from 'node:fs'
import { basename, extname } from 'node:path'
import { z } from 'zod'
import type { Download } from './download.ts'
import { line, text } from './input.ts'
import type { Language } from './language.ts'
import { refuse } from './refusal.ts'

const LOGO_TYPES: Partial<Record<string, string>> = {
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.webp': 'image/webp',
}

const logoType = (path: string): string | undefined => LOGO_TYPES[extname(path).toLowerCase()]

/** One value for both languages, or one for each. */
const translated = (
  value: z.ZodString,
): z.ZodType<Record<Language, string>, string | Record<Language, string>> =>
  z.union(
    [value.transform((both) => ({ en: both, cs: both })), z.strictObject({ en: value, cs: value })],
    'Expected a text, or one for each of en and cs',
  )

const url = line(2000).regex(
  /^(https?:\/\/|mailto:|tel:|\/)/,
  'Expected a web, mail or phone address, or a path',
)
const links = z.array(z.strictObject({ label: translated(line()), url: translated(url) })).default([])
const colour = z.string().regex(/^#([\da-f]{3}){1,2}$/i, 'Expected a colour such as #1f5fbf')
const palette = z.partialRecord(z.enum(['accent', 'onAccent', 'page', 'surface', 'text']), colour).default({})
const replacements = z.record(z.string(), text(10_000)).default({})

export const brandingSettings = z.strictObject({
  name: translated(line()).prefault({ en: 'Domain registry', cs: 'Registr domén' }),
  /** The path of an image. */
  logo: z
    .string()
    .refine(logoType, 'Expected an SVG, PNG, JPEG or WebP file')
    .refine(existsSync, 'There is no such file')
    .optional(),
  colors: z.strictObject({ light: palette, dark: palette }).prefault({}),
  headerLinks: links,
  footerLinks: links,
  /** By language and key. */
  texts: z.strictObject({ en: replacements, cs: replacements }).prefault({}),
})

export type Branding = z.output<typeof brandingSettings>

/** Texts that the operator can replace: each key with its English and Czech. */
export type Wording<Key extends string> = Record<Key, readonly [en: string, cs: string]>

export type Say<Key extends string> = (key: Key, values?: Record<string, string | number>) => string

const knownKeys = new Set<string>()

/** Gives a wording's texts, or their replacements under `prefix`, with each `{name}` filled in. */
export function speaking<Key extends string>(
  prefix: string,
  wording: Wording<Key>,
): (branding: Branding, language: Language) => Say<Key> {
  for (const key of Object.keys(wording)) knownKeys.add(`${prefix}.${key}`)
  return ({ texts }, language) =>
    (key, values) => {
      const template = texts[language][`${prefix}.${key}`] ?? wording[key][language === 'en' ? 0 : 1]
      if (!values) return template
      return template.replace(/\{(\w+)\}/g, (whole, name: string) =>
        Object.hasOwn(values, name) ? String(values[name]) : whole,
      )
    }
}

/** Ask once the schema has loaded every wording. Only the app knows the keys of pages. */
export const unknownTexts = ({ texts }: Branding): string[] =>
  Object.keys({ ...texts.en, ...texts.cs })
    .filter((key) => !key.startsWith('page.') && !knownKeys.has(key))
    .map((key) => `There is no text ${key} to replace`)

export function downloadLogo({ logo }: Branding): Download {
  if (!logo) refuse('NOT_FOUND', 'No logo is set')
  return { name: basename(logo), type: logoType(logo) ?? '', content: createReadStream(logo) }
}
