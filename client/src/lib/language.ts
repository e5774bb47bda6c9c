export type Language = 'en' | 'cs'

const STORED = 'regdesk.language'

const preferred = localStorage.getItem(STORED) ?? navigator.language

/** Fixed for the life of the page, so texts can be plain constants. */
export const language: Language = preferred.startsWith('cs') ? 'cs' : 'en'

export const apiLanguage = ({ en: 'EN', cs: 'CS' } as const)[language]

/** Dates and numbers follow the browser's region when it speaks the chosen language. */
export const locale = navigator.language.startsWith(language)
  ? navigator.language.replace(/@.*/, '')
  : { en: 'en-GB', cs: 'cs-CZ' }[language]

export function switchLanguage(): void {
  localStorage.setItem(STORED, language === 'en' ? 'cs' : 'en')
  location.reload()
}

/** Picks this page's language. The types make a missing translation an error. */
export const localized = <Texts>(texts: { en: Texts; cs: NoInfer<Texts> }): Texts => texts[language]
