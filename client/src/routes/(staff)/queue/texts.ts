import { localized } from '$lib/language.ts'

export const t = localized({
  en: {
    title: 'Queue',
    waiting: (count: string) => `${count} waiting`,
    empty: 'Nothing waits for staff.',
    list: 'Waiting payments',
    assignedTo: (payment: string, to: string) => `${payment} went to ${to}.`,
    ignored: (payment: string) => `${payment} was ignored.`,
    open: 'Open or undo',
    keys: {
      j: 'next',
      k: 'previous',
      a: 'accept the suggestion',
      p: 'pick another',
      i: 'ignore',
      n: 'note',
      Esc: 'leave a field',
    },
  },
  cs: {
    title: 'Fronta',
    waiting: (count) => `Čeká: ${count}`,
    empty: 'Na obsluhu nic nečeká.',
    list: 'Čekající platby',
    assignedTo: (payment, to) => `Platba ${payment} byla přiřazena: ${to}.`,
    ignored: (payment) => `Platba ${payment} byla ignorována.`,
    open: 'Otevřít nebo vrátit',
    keys: {
      j: 'další',
      k: 'předchozí',
      a: 'přijmout návrh',
      p: 'vybrat jiného',
      i: 'ignorovat',
      n: 'poznámka',
      Esc: 'opustit pole',
    },
  },
})
