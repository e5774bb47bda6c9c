import { speaking } from '../platform/branding.ts'
import type { Prisma } from '../platform/database.ts'
import type { Language } from '../platform/language.ts'
import { BLANK, type Draft, queueMail, type SecretKind, withoutBlanks } from '../platform/mail/outbox.ts'
import { hashToken, newSecret } from './secrets.ts'
import type { AccountCall } from './settings.ts'

const accountTexts = speaking('account', {
  mail: ['Hello,\n\n{text}\n\n{registry}', 'Dobrý den,\n\n{text}\n\n{registry}'],
  'signUp.subject': ['Confirm your address', 'Potvrďte svou adresu'],
  'signUp.text': [
    'to finish making your account, follow this link within a day:\n\n{link}\n\nIf you did not ask for one, ignore this mail.',
    'založení účtu dokončíte do 24 hodin na této adrese:\n\n{link}\n\nPokud jste o účet nežádali, tuto zprávu ignorujte.',
  ],
  'reset.subject': ['Set a new password', 'Nastavte si nové heslo'],
  'reset.text': [
    'you have an account with us. To set a new password, follow this link within an hour:\n\n{link}\n\nIf you did not ask for this, ignore this mail. Your password stays as it is.',
    'máte u nás účet. Nové heslo si nastavíte do hodiny na této adrese:\n\n{link}\n\nPokud jste o to nežádali, tuto zprávu ignorujte. Vaše heslo se nemění.',
  ],
  'welcome.subject': ['Your new account', 'Váš nový účet'],
  'welcome.text': [
    'we have made you an account. To set its password, follow this link within a week:\n\n{link}',
    'založili jsme vám účet. Heslo si nastavíte do týdne na této adrese:\n\n{link}',
  ],
  'invitation.subject': ['Invitation to {organization}', 'Pozvánka do organizace {organization}'],
  'invitation.text': [
    'you are invited to join {organization}. To accept, follow this link within a week:\n\n{link}',
    'zveme vás do organizace {organization}. Pozvánku přijmete do týdne na této adrese:\n\n{link}',
  ],
  'asked.subject': ['Request to join {organization}', 'Žádost o členství v organizaci {organization}'],
  'asked.text': [
    '{email} asks to join {organization}. Sign in to approve or decline.',
    '{email} žádá o členství v organizaci {organization}. Po přihlášení můžete žádost schválit, nebo zamítnout.',
  ],
  'approved.subject': ['You are a member of {organization}', 'Jste členem organizace {organization}'],
  'approved.text': [
    'your request to join {organization} was approved.',
    'vaše žádost o členství v organizaci {organization} byla schválena.',
  ],
  'declined.subject': [
    'Your request to join {organization}',
    'Vaše žádost o členství v organizaci {organization}',
  ],
  'declined.text': [
    'your request to join {organization} was declined.',
    'vaše žádost o členství v organizaci {organization} byla zamítnuta.',
  ],
})

const HOURS_VALID = { signUp: 24, reset: 1, welcome: 7 * 24, invitation: 7 * 24 }

type Values = Record<string, string>

/** The address comes from the settings, never from a request, whose Host header a stranger could choose. */
export const accountLink: SecretKind<{ url: string }> = {
  name: 'accountLink',
  async reveal({ db, config }, id) {
    const token = newSecret(32)
    const where = { id, expiresAt: { gt: new Date() } }
    const { count } = await db.accountLink.updateMany({ where, data: { tokenHash: hashToken(token) } })
    // Browsers keep a fragment to themselves, so it shows in no proxy's log.
    return count > 0 ? { text: `${config.url}/account/link#${token}` } : null
  },
}

export async function mailPerson(
  { db, config: { branding } }: AccountCall,
  { email, language }: { email: string | null; language: Language },
  template: keyof typeof HOURS_VALID | 'asked' | 'approved' | 'declined',
  values: Values,
  secret?: Draft['secret'],
): Promise<void> {
  if (email === null) return
  const say = accountTexts(branding, language)
  const quoted = Object.entries(values).map(([name, value]) => [name, withoutBlanks(value)] as const)
  const body = say('mail', {
    text: say(`${template}.text`, { ...Object.fromEntries(quoted), link: BLANK }),
    registry: branding.name[language],
  })
  await queueMail(db, {
    recipient: email,
    language,
    subject: say(`${template}.subject`, values),
    body,
    secret,
  })
}

export async function mailLink(
  call: AccountCall,
  template: keyof typeof HOURS_VALID,
  link: Omit<Prisma.AccountLinkUncheckedCreateInput, 'expiresAt'>,
  language: Language,
  values: Values = {},
): Promise<void> {
  await call.db.accountLink.deleteMany({ where: { expiresAt: { lt: new Date() } } })
  const expiresAt = new Date(Date.now() + HOURS_VALID[template] * 3_600_000)
  const { id } = await call.db.accountLink.create({ data: { ...link, expiresAt } })
  await mailPerson(call, { email: link.email, language }, template, values, { kind: accountLink, id })
}
