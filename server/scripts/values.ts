import { isIP } from 'node:net'
import { runInNewContext } from 'node:vm'
import ipaddr from 'ipaddr.js'
import { z } from 'zod'
import { calendarDate, decimal, line, text } from '../platform/input.ts'
import { canonicalAddress, ipAddress } from '../registry/objects/dns.ts'
import type { VariableInfo } from './description.ts'

const LONGEST = { string: 10_000, text: 100_000 }
const MOST_PICKED = 1000

/** A script's pattern could backtrack for ever on some input, and this runs in the server. */
function matches({ source, flags }: NonNullable<VariableInfo['regex']>, value: string): boolean {
  try {
    return (
      runInNewContext('new RegExp(source, flags).test(value)', { source, flags, value }, { timeout: 250 }) ===
      true
    )
  } catch {
    return false
  }
}

function textual({ kind, widget, minLength = 0, maxLength, regex }: VariableInfo): z.ZodType<string> {
  const most = maxLength ?? LONGEST[kind === 'text' ? 'text' : 'string']
  // A password's spaces are part of it. Browsers and files differ in their line breaks.
  const typed =
    widget === 'password'
      ? z.string()
      : kind === 'text' || widget === 'textarea'
        ? text(Infinity).overwrite((value) => value.replace(/\r\n?/g, '\n'))
        : line(Infinity)
  return typed
    .refine((value) => [...value].length >= minLength, `At least ${minLength} characters`)
    .refine((value) => [...value].length <= most, { error: `At most ${most} characters`, abort: true })
    .refine((value) => !regex || matches(regex, value), `Expected text that matches ${regex?.source}`)
}

const within = <Value extends string | number>(
  number: z.ZodType<Value>,
  { min = -Infinity, max = Infinity }: VariableInfo,
): z.ZodType<Value> =>
  number
    .refine((value) => Number(value) >= min, `At least ${min}`)
    .refine((value) => Number(value) <= max, `At most ${max}`)

const spelt = z.union([z.string().trim(), z.number().transform(String)], 'Expected text or a number')

const WHOLE = 'Expected a whole number'

const choice = ({ choices = [] }: VariableInfo): z.ZodType<string | number> =>
  spelt
    .transform((given) => choices.find(([value]) => String(value) === given)?.[0])
    .pipe(z.union([z.string(), z.number()], `Expected one of ${choices.map(([value]) => value).join(', ')}`))

const several = <Item>(item: z.ZodType<Item>): z.ZodType<Item[]> =>
  z
    .array(item, 'Expected a list')
    .max(MOST_PICKED, `At most ${MOST_PICKED}`)
    .transform((items) => [...new Set(items)])

function masked({ kind, minPrefixLength = 0, maxPrefixLength = 128 }: VariableInfo): z.ZodType<string> {
  return z.string().transform((given, context) => {
    const fault = (message: string): never => (context.addIssue(message), z.NEVER)
    const [, spelling = '', digits] = /^(.+)\/(\d{1,3})$/.exec(given.trim()) ?? []
    const [address, length] = [canonicalAddress(spelling), Number(digits)]
    const family = isIP(spelling) === 4 ? ipaddr.IPv4 : ipaddr.IPv6
    if (!address || length > (family === ipaddr.IPv4 ? 32 : 128))
      return fault('Expected an address with a prefix length, such as 192.0.2.0/24')
    const network = family.networkAddressFromCIDR(`${address}/${length}`).toString()
    if (kind === 'ipNetwork' && network !== address)
      return fault(`It has host bits set. The network is ${network}/${length}`)
    if (length < minPrefixLength) return fault(`The prefix length is at least ${minPrefixLength}`)
    return length > maxPrefixLength
      ? fault(`The prefix length is at most ${maxPrefixLength}`)
      : `${address}/${length}`
  })
}

/** What a value that is not empty must be. A record is still its id here. */
export const VALUES: Record<Exclude<VariableInfo['kind'], 'file'>, (variable: VariableInfo) => z.ZodType> = {
  string: textual,
  text: textual,
  integer: (variable) =>
    within(
      spelt
        .pipe(z.string().regex(/^[+-]?\d+$/, WHOLE))
        .transform(Number)
        .pipe(z.int(WHOLE)),
      variable,
    ),
  decimal: (variable) => within(spelt.pipe(decimal), variable),
  date: () => calendarDate,
  boolean: () => z.boolean('Expected true or false'),
  choice,
  multiChoice: (variable) => several(choice(variable)),
  object: () => spelt,
  multiObject: () => several(spelt),
  ipAddress: () => ipAddress,
  ipAddressWithMask: masked,
  ipNetwork: masked,
}
