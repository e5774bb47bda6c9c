import { speaking } from '../platform/branding.ts'
import type { State, VerificationState } from '../registry/objects/states.ts'

export const stateLabels = speaking<State>('state', {
  serverDeleteProhibited: ['Deletion prohibited by the registry', 'Zrušení zakázáno registrem'],
  serverRenewProhibited: ['Renewal prohibited by the registry', 'Prodloužení zakázáno registrem'],
  serverTransferProhibited: ['Transfer prohibited by the registry', 'Změna registrátora zakázána registrem'],
  serverUpdateProhibited: ['Changes prohibited by the registry', 'Změny zakázány registrem'],
  serverRegistrantChangeProhibited: ['Change of holder prohibited', 'Změna držitele zakázána'],
  clientDeleteProhibited: ['Deletion prohibited by the registrar', 'Zrušení zakázáno registrátorem'],
  clientRenewProhibited: ['Renewal prohibited by the registrar', 'Prodloužení zakázáno registrátorem'],
  clientTransferProhibited: [
    'Transfer prohibited by the registrar',
    'Změna registrátora zakázána registrátorem',
  ],
  clientUpdateProhibited: ['Changes prohibited by the registrar', 'Změny zakázány registrátorem'],
  serverBlocked: ['Blocked by a decision of the registry', 'Zablokováno rozhodnutím registru'],
  serverOutzoneManual: ['Kept out of the zone by the registry', 'Registr drží doménu mimo zónu'],
  serverInzoneManual: ['Kept in the zone by the registry', 'Registr drží doménu v zóně'],
  conditionallyIdentifiedContact: ['E-mail and phone verified', 'Ověřen e-mail a telefon'],
  identifiedContact: ['Postal address verified', 'Ověřena poštovní adresa'],
  validatedContact: ['Identity verified', 'Ověřena totožnost'],
  contactInManualVerification: ['Being checked by the registry', 'Registr údaje právě prověřuje'],
  contactPassedManualVerification: ['Passed the registry’s check', 'Údaje prošly kontrolou registru'],
  contactFailedManualVerification: ['Failed the registry’s check', 'Údaje neprošly kontrolou registru'],
  linked: ['In use by another record', 'Používá jej jiný záznam'],
  expired: ['Expired', 'Registrace vypršela'],
  outzone: ['Not in the zone, so it does not resolve', 'Není v zóně, a proto nefunguje'],
  deleteCandidate: ['About to be deleted', 'Určeno ke zrušení'],
})

export const VERIFICATION_ICONS: Record<VerificationState, 'PASSED' | 'PENDING' | 'FAILED'> = {
  conditionallyIdentifiedContact: 'PASSED',
  identifiedContact: 'PASSED',
  validatedContact: 'PASSED',
  contactInManualVerification: 'PENDING',
  contactPassedManualVerification: 'PASSED',
  contactFailedManualVerification: 'FAILED',
}

export const whoisTexts = speaking('whois', {
  terms: [
    'These data are published to help run the Internet and to settle who holds a name.\nThey may not be collected in bulk or used for advertising.',
    'Tyto údaje zveřejňujeme pro provoz internetu a pro zjištění, komu jméno patří.\nNesmějí se hromadně sbírat ani používat k reklamě.',
  ],
})
