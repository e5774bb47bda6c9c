import { isIP } from 'node:net'
import ipaddr from 'ipaddr.js'
import { z } from 'zod'
import { domainName } from '../names.ts'

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b)

/** A list in which order and repeats mean nothing. It is stored sorted, so that equal sets compare equal. */
export const setOf = <Item extends z.ZodType>(
  item: Item,
  most: number,
  keyOf: (item: z.output<Item>) => string = JSON.stringify,
): z.ZodType<z.output<Item>[]> =>
  z
    .array(item)
    .max(most, `At most ${most}`)
    .transform((items) =>
      [...new Map(items.map((each) => [keyOf(each), each]))]
        .sort(([a], [b]) => compare(a, b))
        .map(([, each]) => each),
    )

/** In its shortest spelling. Null when it is no address. */
export const canonicalAddress = (spelt: string): string | null =>
  isIP(spelt) && !spelt.includes('%') ? ipaddr.parse(spelt).toString() : null

export const ipAddress = z
  .string()
  .transform((spelt) => canonicalAddress(spelt.trim()))
  .pipe(z.string('Expected an IPv4 or IPv6 address'))

const upTo = (most: number): z.ZodInt => {
  const expected = `Expected a number from 0 to ${most}`
  return z.int(expected).min(0, expected).max(most, expected)
}
const unspaced = z.string().transform((spelt) => spelt.replace(/\s/g, ''))

const host = z.strictObject({
  name: domainName,
  addresses: setOf(ipAddress, 100, (address) => `${isIP(address)}${address}`).default([]),
})

export const hosts = z
  .array(host)
  .min(1, 'At least one name server')
  .max(100, 'At most 100')
  .refine((all) => new Set(all.map(({ name }) => name)).size === all.length, 'A name server is listed twice')
  .transform((all) => all.sort((a, b) => compare(a.name, b.name)))

export const dnskey = z.strictObject({
  flags: upTo(65_535),
  protocol: z.literal(3, 'Expected 3'),
  algorithm: upTo(255),
  key: unspaced.pipe(z.base64('Expected a key in Base64').min(1, 'Required').max(8192)),
})

export const dsRecord = z.strictObject({
  keyTag: upTo(65_535),
  algorithm: upTo(255),
  digestType: upTo(255),
  digest: unspaced.pipe(
    z
      .string()
      .toUpperCase()
      .regex(/^([\dA-F]{2}){1,128}$/, 'Expected a digest in hexadecimal'),
  ),
})

export type Host = z.output<typeof host>
export type Dnskey = z.output<typeof dnskey>
export type DsRecord = z.output<typeof dsRecord>
