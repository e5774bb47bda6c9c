import { localized } from '$lib/language.ts'

export const t = localized({
  en: {
    title: 'Bank accounts',
    add: 'Add an account',
    none: 'No accounts yet. Statements can be imported once theirs is here.',
    name: 'Name',
    number: 'Number',
    numberHint: 'A domestic number with its bank code, or an IBAN.',
    currency: 'Currency',
    zone: 'Zone',
    noZone: 'None: its payments buy no credit',
  },
  cs: {
    title: 'Bankovní účty',
    add: 'Přidat účet',
    none: 'Zatím žádné účty. Výpis lze importovat, až tu bude jeho účet.',
    name: 'Název',
    number: 'Číslo',
    numberHint: 'Tuzemské číslo s kódem banky, nebo IBAN.',
    currency: 'Měna',
    zone: 'Zóna',
    noZone: 'Žádná: platby nenavyšují kredit',
  },
})
