import { localized } from '$lib/language.ts'

export const t = localized({
  en: {
    signIn: 'Sign in',
    signOut: 'Sign out',
    email: 'E-mail',
    password: 'Password',
    skip: 'Skip to the content',
    payments: 'Payments',
    overview: 'Overview',
    queue: 'Queue',
    rules: 'Rules',
    statements: 'Statements',
    registrars: 'Registrars',
    schedules: 'Schedules',
  },
  cs: {
    signIn: 'Přihlásit se',
    signOut: 'Odhlásit se',
    email: 'E-mail',
    password: 'Heslo',
    skip: 'Přejít k obsahu',
    payments: 'Platby',
    overview: 'Přehled',
    queue: 'Fronta',
    rules: 'Pravidla',
    statements: 'Výpisy',
    registrars: 'Registrátoři',
    schedules: 'Plány',
  },
})
