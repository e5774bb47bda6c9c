import { toASCII, toUnicode } from 'tr46'
import { z } from 'zod'
import { text } from '../platform/input.ts'

export const ROOT = '.'

const LABEL = '[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?'
const HOST_NAME = new RegExp(`^(?=.{1,253}$)${LABEL}(?:\\.${LABEL})*$`)
const UTS46 = { checkBidi: true, checkJoiners: true, useSTD3ASCIIRules: true }

/** A name as it is stored, from any spelling of it. Null when it is no domain name. */
export function asciiName(spelt: string): string | null {
  if (spelt.length > 1000) return null
  // UTS 46 is slow, and would only fold the case of a plain name. With the flag i, `k` would match the kelvin sign.
  const mapped = /\P{ASCII}|[xX][nN]--/u.test(spelt) ? toASCII(spelt, UTS46) : spelt.toLowerCase()
  const name = mapped?.replace(/\.$/, '')
  return name && HOST_NAME.test(name) ? name : null
}

export const unicodeName = (name: string): string => (name.includes('xn--') ? toUnicode(name).domain : name)

export const domainName = z
  .string()
  .transform((spelt) => asciiName(spelt.trim()))
  .pipe(z.string('Expected a domain name such as name.example'))

/** With or without a dot at either end. A dot alone is the root. */
export const zoneName = text()
  .transform((spelt) => (spelt === ROOT ? ROOT : asciiName(spelt.replace(/^\./, ''))))
  .pipe(z.string('Expected a domain name such as example or co.example'))

/** The form of a new handle. Those that came from another registry may have any. */
export const isWellFormedHandle = (handle: string): boolean =>
  handle.length <= 63 && /^[A-Z0-9]+(?:[-_.:][A-Z0-9]+)*$/.test(handle)

export const handle = text(255)
  .toUpperCase()
  .regex(/^[^\p{C}\p{Z}]*$/u, 'Expected a handle, without spaces')
