import type { Call } from '../access/viewer.ts'
import {
  CONTACT_ROLES,
  NETWORK_TYPES,
  REGIONS as CONTINENTS,
  TRAFFIC_LEVELS,
  type POLICIES,
} from '../directory/records/vocabulary.ts'
import type { Language } from '../platform/language.ts'
import { refuse } from '../platform/refusal.ts'
import { unicodeName } from '../registry/names.ts'
import { wordIn, type Choice, type Words } from './definition.ts'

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

/** Values that are shown in their own order, in English as they are stored unless they have a pair of words. */
function listed(words: Record<string, Words | string> | readonly string[]): Loader {
  const labels = new Map(
    Array.isArray(words) ? words.map((value: string) => [value, value]) : Object.entries(words),
  )
  const labelOf: Loader['labelOf'] = (value, language) => {
    const label = labels.get(value) ?? value
    return wordIn(language, typeof label === 'string' ? [value, label] : label)
  }
  return {
    load: (_call, language) =>
      [...labels.keys()].map((value) => ({ value, label: labelOf(value, language) })),
    labelOf,
  }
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
  identification_types: listed({
    birthDate: ['Date of birth', 'Datum narození'],
    idCard: ['Identity card', 'Občanský průkaz'],
    passport: ['Passport', 'Cestovní pas'],
    companyId: ['Company number', 'IČO'],
    other: ['Other', 'Jiná'],
  }),
  statuses: listed({ deleted: ['Deleted', 'Smazané'] }),
  visibilities: listed({
    public: ['Anyone', 'Kdokoli'],
    users: ['Signed-in users', 'Přihlášení uživatelé'],
    private: ['The organisation', 'Jen organizace'],
  }),
  policies: listed({
    Open: 'Otevřená',
    Selective: 'Výběrová',
    Restrictive: 'Omezená',
    No: 'Žádná',
  } satisfies Record<(typeof POLICIES)[number], string>),
  network_types: listed(NETWORK_TYPES),
  traffic_levels: listed(TRAFFIC_LEVELS),
  contact_roles: listed(CONTACT_ROLES),
  regions: listed(CONTINENTS),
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
      const where = { deletedAt: null, memberships: { some: { userId: viewer.userId ?? 0 } } }
      const organizations = await db.organization.findMany({ where, orderBy: { name: 'asc' } })
      return organizations.map(({ id, name }) => ({ value: String(id), label: name }))
    },
    labelOf: (id) => id,
  },
} satisfies Record<string, Loader>

export type LoaderName = keyof typeof LOADERS

export async function loadChoices(call: Call, loader: string, language: Language): Promise<Choice[]> {
  if (!Object.hasOwn(LOADERS, loader)) refuse('NOT_FOUND', 'There is no such loader', 'loader')
  return LOADERS[loader as LoaderName].load(call, language)
}
