import { localized } from '$lib/language.ts'

export const t = localized({
  en: {
    title: 'Where can we meet?',
    intro: 'Choose two networks to see the exchanges and facilities where both are present.',
    network: 'Network',
    other: 'The other network',
    exchanges: 'Shared exchanges',
    facilities: 'Shared facilities',
    none: 'They share none.',
    missing: 'There is no such network.',
  },
  cs: {
    title: 'Kde se můžeme potkat?',
    intro: 'Vyberte dvě sítě a uvidíte uzly a datová centra, kde jsou obě přítomny.',
    network: 'Síť',
    other: 'Druhá síť',
    exchanges: 'Společné peeringové uzly',
    facilities: 'Společná datová centra',
    none: 'Žádné společné nemají.',
    missing: 'Taková síť neexistuje.',
  },
})
