import type { Call } from '../access/viewer.ts'
import type { Language } from '../platform/language.ts'
import { unicodeName } from '../registry/names.ts'
import type { Choice } from './definition.ts'

// The choices of `list` fields, which the app fetches when it needs them.

interface Loader {
  load(call: Call, language: Language): Choice[] | Promise<Choice[]>
  /** What to call a stored value. */
  labelOf(value: string, language: Language): string
}

/** A loader whose values are fixed, in the order of their labels. */
const fixed = (values: () => string[], labelOf: Loader['labelOf']): Loader => ({
  load: (_call, language) =>
    values()
      .map((value) => ({ value, label: labelOf(value, language) }))
      .sort((a, b) => a.label.localeCompare(b.label, language)),
  labelOf,
})

const REGIONS = {
  en: new Intl.DisplayNames('en', { type: 'region' }),
  cs: new Intl.DisplayNames('cs', { type: 'region' }),
}
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']
const NOT_COUNTRIES = /^(E[UZ]|QO|UN|X[AB]|ZZ|AC|CP|CQ|DG|EA|IC|TA)$/

/** The two-letter codes that have a name and have not been replaced. */
const countries = (): string[] =>
  LETTERS.flatMap((first) => LETTERS.map((second) => first + second)).filter(
    (code) =>
      REGIONS.en.of(code) !== code &&
      new Intl.Locale(`und-${code}`).region === code &&
      !NOT_COUNTRIES.test(code),
  )

const IDENTIFICATIONS: Partial<Record<string, Record<Language, string>>> = {
  birthDate: { en: 'Date of birth', cs: 'Datum narození' },
  idCard: { en: 'Identity card', cs: 'Občanský průkaz' },
  passport: { en: 'Passport', cs: 'Cestovní pas' },
  companyId: { en: 'Company number', cs: 'IČO' },
  other: { en: 'Other', cs: 'Jiná' },
}

export const LOADERS = {
  countries: fixed(
    countries,
    (code, language) => (/^[A-Z]{2}$/.test(code) && REGIONS[language].of(code)) || code,
  ),
  currencies: fixed(
    () => Intl.supportedValuesOf('currency'),
    (code) => code,
  ),
  identification_types: fixed(
    () => Object.keys(IDENTIFICATIONS),
    (type, language) => IDENTIFICATIONS[type]?.[language] ?? type,
  ),
  zones: {
    load: async ({ db }) =>
      (await db.zone.findMany({ orderBy: { name: 'asc' } })).map(({ name }) => ({
        value: name,
        label: unicodeName(name),
      })),
    labelOf: unicodeName,
  },
  my_organizations: {
    async load({ db, viewer }) {
      const where = { memberships: { some: { userId: viewer.userId ?? 0 } } }
      const organizations = await db.organization.findMany({ where, orderBy: { name: 'asc' } })
      return organizations.map(({ id, name }) => ({ value: String(id), label: name }))
    },
    labelOf: (id) => id,
  },
} satisfies Record<string, Loader>

export type LoaderName = keyof typeof LOADERS
