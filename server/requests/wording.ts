import { speaking, type Branding } from '../platform/branding.ts'
import { localDate } from '../platform/calendar.ts'
import type { PublicRequest } from '../platform/database.ts'
import type { Language } from '../platform/language.ts'
import { unicodeName } from '../registry/names.ts'

export const requestTexts = speaking('request', {
  domain: ['domain', 'doména'],
  contact: ['contact', 'kontakt'],
  nsset: ['name server set', 'sada jmenných serverů'],
  keyset: ['key set', 'sada klíčů'],

  SEND_PASSWORD: ['Send the transfer password', 'Zaslání hesla pro změnu registrátora'],
  PERSONAL_INFO: ['Send the personal data', 'Zaslání osobních údajů'],
  BLOCK_TRANSFER: ['Lock against transfer', 'Zablokování změny registrátora'],
  BLOCK_CHANGES: ['Lock against all changes', 'Zablokování všech změn'],
  UNBLOCK_TRANSFER: ['Lift the lock against transfer', 'Odblokování změny registrátora'],
  UNBLOCK_CHANGES: ['Lift the lock against all changes', 'Odblokování všech změn'],

  subject: ['Request {id}: {action}, {name}', 'Žádost {id}: {action}, {name}'],
  id: ['Request number', 'Číslo žádosti'],
  date: ['Date', 'Datum'],
  object: ['Record', 'Záznam'],
  action: ['Request', 'Žádost'],
  replyTo: ['Answer to', 'Odpověď na adresu'],
  declaration: [
    'I confirm this request, and declare that I am entitled to act for this record.',
    'Potvrzuji tuto žádost a prohlašuji, že mám právo s tímto záznamem nakládat.',
  ],

  'letter.title': ['Confirmation of request {id}', 'Potvrzení žádosti č. {id}'],
  'letter.to': ['Send to', 'Adresát'],
  'letter.signer': ['Name of the signer', 'Jméno podepisující osoby'],
  'letter.place': ['Place and date', 'Místo a datum'],
  'letter.signature': ['Notarised signature', 'Úředně ověřený podpis'],
  'letter.help': [
    'Sign this letter before a notary. If you act for a company or for someone else, enclose proof that you may. The letter must reach us by {expires}.',
    'Podpis nechte úředně ověřit. Jednáte-li za firmu nebo za jinou osobu, přiložte doklad o svém oprávnění. Dopis k nám musí dorazit do {expires}.',
  ],

  'mail.password': [
    'Hello,\n\nwe were asked for a transfer password.\n\n{facts}\n\nThe password is: {password}\n\nGive it to the registrar that you want to move to. It works once, within {days} days.\nIf you did not ask for it, keep it to yourself. Nothing else needs doing.\n\n{registry}',
    'Dobrý den,\n\nobdrželi jsme žádost o heslo pro změnu registrátora.\n\n{facts}\n\nHeslo je: {password}\n\nPředejte je registrátorovi, ke kterému chcete přejít. Lze je použít jednou, a to do {days} dnů.\nPokud jste o ně nežádali, nikomu je nesdělujte. Nic dalšího dělat nemusíte.\n\n{registry}',
  ],
  'mail.personalData': [
    'Hello,\n\nwe were asked what we store about a contact.\n\n{facts}\n\nThis is what we store. It is also attached as a spreadsheet.\n\n{data}\n\nYour registrar can correct it.\n\n{registry}',
    'Dobrý den,\n\nobdrželi jsme žádost o údaje, které vedeme o kontaktu.\n\n{facts}\n\nVedeme tyto údaje. Najdete je také v přiložené tabulce.\n\n{data}\n\nOpravit je může váš registrátor.\n\n{registry}',
  ],
  'mail.ACCEPTED': [
    'Hello,\n\nwe have accepted this request, and carried it out.\n\n{facts}\n\n{registry}',
    'Dobrý den,\n\ntuto žádost jsme přijali a vyřídili.\n\n{facts}\n\n{registry}',
  ],
  'mail.REJECTED': [
    'Hello,\n\nwe have rejected this request. Nothing has changed.\n\n{facts}\n\n{registry}',
    'Dobrý den,\n\ntuto žádost jsme zamítli. Nic se nezměnilo.\n\n{facts}\n\n{registry}',
  ],
  reason: ['Reason', 'Důvod'],
})

export const spellDay = (instant: Date, language: Language): string =>
  new Date(localDate(instant)).toLocaleDateString(language === 'en' ? 'en-GB' : language, {
    dateStyle: 'long',
    timeZone: 'UTC',
  })

export interface Described {
  subject: string
  /** Labels with their values. */
  facts: [string, string][]
}

/** A request in words, for mail and letters. The reply address is left to those who may learn it. */
export function describe(request: PublicRequest, branding: Branding, language: Language): Described {
  const say = requestTexts(branding, language)
  const { id, type, objectType, handle, createdAt } = request
  const name = objectType === 'domain' ? unicodeName(handle) : handle
  // The letter's font has no other scripts, and the ASCII form tells look-alikes apart.
  const isLegible = /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{ASCII}]+$/u.test(name)
  return {
    subject: say('subject', { id, action: say(type), name }),
    facts: [
      [say('id'), String(id)],
      [say('date'), spellDay(createdAt, language)],
      [say('object'), `${say(objectType)} ${name !== handle && isLegible ? `${name} (${handle})` : handle}`],
      [say('action'), say(type)],
    ],
  }
}

export const asLines = (facts: Described['facts']): string =>
  facts.map(([label, value]) => `${label}: ${value.replace(/\r\n?|[\n\u2028\u2029]/g, '\n    ')}`).join('\n')
