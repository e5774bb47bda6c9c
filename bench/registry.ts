import { createWriteStream } from 'node:fs'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'

const GIVEN = ['Anna', 'Bohumil', 'Cecílie', 'Dušan', 'Eliška', 'František', 'Gabriela', 'Hynek']
const SYLLABLES = ['ba', 'ko', 'mi', 'ne', 'ra', 'su', 'to', 've', 'zi', 'lo']

/** Distinct for each number, and spread over the alphabet. */
const wordOf = (n: number): string =>
  [...String(n)]
    .reverse()
    .map((digit) => SYLLABLES[Number(digit)])
    .join('')

export const domainOf = (n: number): string => `${wordOf(n)}.example`
export const personOf = (n: number): string =>
  `${GIVEN[n % GIVEN.length]} ${wordOf(n).replace(/^./, (first) => first.toUpperCase())}vá`

/** Each domain has a holder, an admin and an nsset, and half have a keyset. A contact is made for every ten. */
function* linesFor(domains: number, registrars: readonly string[]): Iterable<object> {
  const [contacts, sets] = [domains / 10, domains / 50]
  const registrar = (n: number): string | undefined => registrars[n % registrars.length]
  for (let n = 0; n < contacts; n++) {
    const address = { street: [`Dlouhá ${n}`], city: 'Praha', postalCode: '110 00', country: 'CZ' }
    const own = { name: personOf(n), email: `c${n}@example.org`, phone: `+420.${555e6 + n}`, address }
    yield { kind: 'contact', handle: `C-${n}`, registrar: registrar(n), ...own }
  }
  for (let n = 0; n < sets; n++) {
    const shared = { registrar: registrar(n), techContacts: [`C-${n}`] }
    const hosts = [1, 2].map((k) => ({ name: `ns${k}.${domainOf(n)}`, addresses: [`192.0.2.${k}`] }))
    const key = Buffer.alloc(64, String(n)).toString('base64')
    yield { kind: 'nsset', handle: `NS-${n}`, ...shared, hosts }
    yield {
      kind: 'keyset',
      handle: `KEY-${n}`,
      ...shared,
      dnskeys: [{ flags: 257, protocol: 3, algorithm: 13, key }],
    }
  }
  for (let n = 0; n < domains; n++) {
    yield {
      kind: 'domain',
      name: domainOf(n),
      registrar: registrar(n),
      registrant: `C-${n % contacts}`,
      admins: [`C-${(n * 7 + 1) % contacts}`],
      nsset: `NS-${n % sets}`,
      keyset: n % 2 === 0 ? `KEY-${(n / 2) % sets}` : null,
      registered: '2020-01-31',
      expires: '2040-01-31',
      states: n % 10 === 0 ? ['serverTransferProhibited'] : [],
    }
  }
}

export async function writeRegistry(
  folder: string,
  domains: number,
  registrars: readonly string[],
): Promise<string> {
  const path = join(folder, 'registry.jsonl')
  await pipeline(function* () {
    for (const line of linesFor(domains, registrars)) yield `${JSON.stringify(line)}\n`
  }, createWriteStream(path))
  return path
}
