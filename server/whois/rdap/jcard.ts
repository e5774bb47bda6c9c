import type { Disclosable } from '../../registry/objects/fields.ts'
import type { Address } from '../../registry/objects/records.ts'
import type { ContactView } from '../disclosure.ts'

type Card = Partial<Pick<ContactView, Disclosable> & { url: string | null }>
type Property = [name: string, parameters: object, type: string, value: unknown]

/** RFC 8605 puts the country's code in a parameter. Most clients still read it from the seventh part. */
function addressOf({ street, city, region, postalCode, country }: Address): Property | null {
  const parts = [
    '',
    '',
    street.length > 1 ? street : (street[0] ?? ''),
    city ?? '',
    region ?? '',
    postalCode ?? '',
    country ?? '',
  ]
  return parts.some(Boolean) ? ['adr', country ? { cc: country } : {}, 'text', parts] : null
}

function telephone(type: string, number: string | null | undefined): Property | null {
  const [, global, extension] = /^(\+[\d.-]+)(?:x(\d+))?$/.exec(number ?? '') ?? []
  if (global) return ['tel', { type }, 'uri', `tel:${global}${extension ? `;ext=${extension}` : ''}`]
  return number ? ['tel', { type }, 'text', number] : null
}

/** A jCard (RFC 7095). It must have an `fn`, so a hidden name is an empty one. */
export function jcard({
  name,
  organization,
  address,
  phone,
  fax,
  email,
  url,
  identification,
}: Card): unknown[] {
  const properties: (Property | '' | false | null | undefined)[] = [
    ['version', {}, 'text', '4.0'],
    ['fn', {}, 'text', name ?? ''],
    organization && ['org', {}, 'text', organization],
    address && addressOf(address),
    telephone('voice', phone),
    telephone('fax', fax),
    email && ['email', {}, 'text', email],
    url && ['url', {}, 'uri', url],
    identification?.type === 'birthDate' && ['bday', {}, 'date', identification.value],
  ]
  return ['vcard', properties.filter(Boolean)]
}

type Redactable = [selector: string, description: string, registrantNames: string[]]

const REDACTABLE: Partial<Record<Disclosable, Redactable>> = {
  name: [`[?(@[0]=='fn')][3]`, 'Name', ['Name']],
  organization: [`[?(@[0]=='org')]`, 'Organization', ['Organization']],
  address: [`[?(@[0]=='adr')]`, 'Address', ['Street', 'City', 'Postal Code']],
  phone: [`[?(@[1].type=='voice')]`, 'Phone', ['Phone']],
  fax: [`[?(@[1].type=='fax')]`, 'Fax', ['Fax']],
  email: [`[?(@[0]=='email')]`, 'Email', ['Email']],
}

/** RFC 9537 markers for the entity at `path`. A hidden field gets one whether or not it has a value. */
export function redactions(hidden: readonly Disclosable[], path: string, role?: string): object[] {
  return hidden.flatMap((field) => {
    const redactable = REDACTABLE[field]
    if (!redactable) return []
    const [selector, description, registrantNames] = redactable
    const target = `${path}.vcardArray[1]${selector}`
    const how =
      field === 'name' ? { postPath: target, method: 'emptyValue' } : { prePath: target, method: 'removal' }
    // IANA has registered names for the registrant's fields only.
    const names =
      role === 'registrant'
        ? registrantNames.map((name) => ({ type: `Registrant ${name}` }))
        : [{ description: `${role ? 'Administrative' : 'Contact'} ${description}` }]
    return names.map((name) => ({
      name,
      ...how,
      pathLang: 'jsonpath',
      reason: { description: 'Not disclosed' },
    }))
  })
}
