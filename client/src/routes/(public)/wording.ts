import type { BrandingSettingFragment } from '$lib/api/generated.ts'
import { localized } from '$lib/language.ts'

type Say<Key> = (key: Key, values?: Record<string, string | number>) => string

const knownKeys = new Set<string>()
let replacements = new Map<string, string>()

/** Gives a table's texts, or the operator's replacements under `prefix`, with each `{name}` filled in. */
export function speaking<Key extends string>(
  prefix: string,
  table: Record<Key, readonly [en: string, cs: string]>,
): Say<Key> {
  for (const key of Object.keys(table)) knownKeys.add(`${prefix}.${key}`)
  return (key, values = {}) => {
    const [en, cs] = table[key]
    const template = replacements.get(`${prefix}.${key}`) ?? localized({ en, cs })
    return template.replace(/\{(\w+)\}/g, (whole, name: string) =>
      Object.hasOwn(values, name) ? String(values[name]) : whole,
    )
  }
}

/** Texts are not reactive, so this comes before the first is shown. */
export function replaceTexts(texts: BrandingSettingFragment[]): void {
  replacements = new Map(texts.map(({ key, value }) => [key, value]))
  for (const key of replacements.keys()) {
    if (!knownKeys.has(key)) console.warn(`branding.texts replaces ${key}, but no page has such a text`)
  }
}
