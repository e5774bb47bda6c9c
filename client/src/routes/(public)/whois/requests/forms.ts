import type { ObjectType, PublicRequestType } from '$lib/api/generated.ts'

/** Each form by its path, with the requests that it can make. */
export const FORMS = {
  password: ['SEND_PASSWORD'],
  'personal-data': ['PERSONAL_INFO'],
  lock: ['BLOCK_TRANSFER', 'BLOCK_CHANGES'],
  unlock: ['UNBLOCK_TRANSFER', 'UNBLOCK_CHANGES'],
} as const satisfies Record<string, PublicRequestType[]>

export type FormName = keyof typeof FORMS

export const FORM_NAMES = Object.keys(FORMS) as FormName[]

/** Each type of object as it stands in paths and in the keys of texts. */
export const SLUGS = { DOMAIN: 'domain', CONTACT: 'contact', NSSET: 'nsset', KEYSET: 'keyset' } as const

export const OBJECT_TYPES = Object.keys(SLUGS) as ObjectType[]

export interface Offer {
  form: FormName
  /** Whether a lock or unlock is to cover all changes. */
  isFull?: boolean
}

export function formPath({ form, isFull }: Offer, objectType: ObjectType, handle: string): string {
  const filled = new URLSearchParams({ type: SLUGS[objectType], handle, ...(isFull && { scope: 'all' }) })
  return `/whois/requests/${form}?${filled}`
}

/** The forms that an object in these states would not be refused by. The server has the last word. */
export function offersFor(objectType: ObjectType, states: string[]): Offer[] {
  const has = (state: string): boolean => states.includes(state)
  const isFree = !has('serverBlocked')
  const isLocked = has('serverTransferProhibited')
  const isFrozen = isLocked && has('serverUpdateProhibited')
  const offers: (Offer | false)[] = [
    isFree && !isLocked && !has('clientTransferProhibited') && { form: 'password' },
    objectType === 'CONTACT' && { form: 'personal-data' },
    isFree && !(isFrozen && has('serverDeleteProhibited')) && { form: 'lock', isFull: isLocked },
    isFree && isLocked && { form: 'unlock', isFull: isFrozen },
  ]
  return offers.filter((offer) => offer !== false)
}
