import { ObjectState } from '../../platform/database.ts'
import { refuse } from '../../platform/refusal.ts'
import type { ObjectType } from './kinds.ts'

export type State = ObjectState | 'linked' | 'expired' | 'outzone' | 'deleteCandidate'

export const VERIFICATION_STATES = [
  'conditionallyIdentifiedContact',
  'identifiedContact',
  'validatedContact',
  'contactInManualVerification',
  'contactPassedManualVerification',
  'contactFailedManualVerification',
] as const satisfies ObjectState[]

export type VerificationState = (typeof VERIFICATION_STATES)[number]

export const isVerification = (state: State): state is VerificationState =>
  VERIFICATION_STATES.some((each) => each === state)

const isForDomains = (state: ObjectState): boolean => /Renew|Registrant|zoneManual/.test(state)

/** The states that can be set on a type, in the order in which they are stored. */
export const statesFor = (type: ObjectType): ObjectState[] =>
  Object.values(ObjectState).filter((state) =>
    isVerification(state) ? type === 'contact' : type === 'domain' || !isForDomains(state),
  )

export const PROHIBITIONS = {
  update: ['serverUpdateProhibited', 'clientUpdateProhibited'],
  renewal: ['serverRenewProhibited', 'clientRenewProhibited'],
  transfer: ['serverTransferProhibited', 'clientTransferProhibited'],
  deletion: ['serverDeleteProhibited', 'clientDeleteProhibited'],
  'change of holder': ['serverRegistrantChangeProhibited'],
} satisfies Record<string, ObjectState[]>

/** `serverBlocked` is an order of the registry or a court, and stops everything. */
export function refuseProhibited(states: readonly State[], action: keyof typeof PROHIBITIONS): void {
  const state = [...PROHIBITIONS[action], 'serverBlocked' as const].find((each) => states.includes(each))
  if (state) refuse('PROHIBITED', `The state ${state} prohibits the ${action}`)
}
