import { localized } from '$lib/language.ts'

export const t = localized({
  en: {
    toSignIn: 'Go to sign-in',
    send: 'Send the link',
    reset: {
      title: 'Reset your password',
      about: 'We will mail you a link that sets a new one.',
      sent: (email: string) => `If ${email} has an account, a link is on its way. It works for an hour.`,
    },
    signUp: {
      title: 'Make an account',
      about:
        'We will mail you a link that confirms your address. Then you can ask to join your organisation.',
      sent: (email: string) => `A link is on its way to ${email}. Follow it to go on.`,
    },
    byInvitation: 'Accounts are by invitation only. Ask an admin of your organisation to invite you.',
    link: 'Your link',
    titles: { SIGN_UP: 'Finish your account', PASSWORD: 'Set your password', INVITATION: 'Invitation' },
    submits: {
      SIGN_UP: 'Make the account',
      PASSWORD: 'Set the password',
      INVITATION: 'Accept the invitation',
    },
    invitedTo: (organization: string) => `You are invited to join ${organization}.`,
    yourName: 'Your name',
    passwordSet: 'Your password is set.',
    joined: (organization: string) => `You are now a member of ${organization}.`,
    goOn: 'Continue to your account',
    spent: 'This link is no longer valid',
    spentAbout:
      'It has been used, has expired or was withdrawn. For a new invitation, ask whoever invited you.',
  },
  cs: {
    toSignIn: 'Přejít k přihlášení',
    send: 'Poslat odkaz',
    reset: {
      title: 'Obnova hesla',
      about: 'Pošleme vám e-mailem odkaz, kterým si nastavíte nové.',
      sent: (email) => `Pokud k adrese ${email} existuje účet, odkaz je na cestě. Platí hodinu.`,
    },
    signUp: {
      title: 'Založení účtu',
      about:
        'Pošleme vám odkaz, kterým potvrdíte svou adresu. Pak můžete požádat o členství ve své organizaci.',
      sent: (email) => `Odkaz je na cestě na adresu ${email}. Pokračujte jeho otevřením.`,
    },
    byInvitation: 'Účet lze založit jen na pozvání. Požádejte o ně správce své organizace.',
    link: 'Váš odkaz',
    titles: { SIGN_UP: 'Dokončení účtu', PASSWORD: 'Nastavení hesla', INVITATION: 'Pozvánka' },
    submits: { SIGN_UP: 'Založit účet', PASSWORD: 'Nastavit heslo', INVITATION: 'Přijmout pozvánku' },
    invitedTo: (organization) => `Zveme vás do organizace ${organization}.`,
    yourName: 'Vaše jméno',
    passwordSet: 'Heslo je nastaveno.',
    joined: (organization) => `Nyní jste členem organizace ${organization}.`,
    goOn: 'Pokračovat k účtu',
    spent: 'Tento odkaz už neplatí',
    spentAbout: 'Byl použit, vypršel, nebo byl zrušen. O novou pozvánku požádejte toho, kdo vás pozval.',
  },
})
