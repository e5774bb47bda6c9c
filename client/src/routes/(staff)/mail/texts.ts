import { localized } from '$lib/language.ts'

export const t = localized({
  en: {
    title: 'Mail',
    blanks: 'Passwords and personal data are not stored with a mail. A blank stands in their place.',
    none: 'No mail to show.',
    queued: 'Queued',
    recipient: 'To',
    subject: 'Subject',
    request: 'Request',
    attempts: 'Attempts',
    state: 'State',
    sentAt: (time: string) => `Sent ${time}`,
    retry: 'Send again',
    states: { QUEUED: 'Waiting', SENT: 'Sent', FAILED: 'Failed', CANCELLED: 'Cancelled' },
  },
  cs: {
    title: 'Pošta',
    blanks: 'Hesla a osobní údaje se se zprávou neukládají. Na jejich místě jsou tečky.',
    none: 'Žádné zprávy k zobrazení.',
    queued: 'Zařazeno',
    recipient: 'Komu',
    subject: 'Předmět',
    request: 'Žádost',
    attempts: 'Pokusy',
    state: 'Stav',
    sentAt: (time) => `Odesláno ${time}`,
    retry: 'Odeslat znovu',
    states: { QUEUED: 'Čeká', SENT: 'Odesláno', FAILED: 'Selhalo', CANCELLED: 'Zrušeno' },
  },
})
