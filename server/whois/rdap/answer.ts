import { refuse } from '../../platform/refusal.ts'
import { asciiName } from '../../registry/names.ts'
import { readRegistrar } from '../../registry/public-registrars.ts'
import { findObject, storedKey } from '../find.ts'
import { explainMiss } from '../lookup.ts'
import { findNameServer } from '../search.ts'
import type { WhoisCall } from '../settings.ts'
import { whoisTexts } from '../wording.ts'
import { autnum } from './autnum.ts'
import { Rdap, type RdapObject } from './objects.ts'
import { searchDomains, searchNameServers } from './searches.ts'

type Query = (call: WhoisCall, rdap: Rdap, key: string, parameters: URLSearchParams) => Promise<RdapObject>

const nameIn = (key: string): string => asciiName(key) ?? refuse('INVALID', 'That is not a domain name')
const missing = (what: string): never => refuse('NOT_FOUND', `There is no such ${what}`)
const unsupported: Query = () => refuse('NOT_IMPLEMENTED', 'This server does not answer that kind of query')

const LOOKUPS = new Map<string, Query>(
  Object.entries({
    async domain(call, rdap, key) {
      const domain = await findObject(call, 'domain', nameIn(key))
      return domain
        ? rdap.domain(domain)
        : refuse('NOT_FOUND', (await explainMiss(call.db, nameIn(key), null)).message)
    },
    nameserver: async (call, rdap, key) =>
      rdap.nameserver((await findNameServer(call, nameIn(key))) ?? missing('name server')),
    async entity(call, rdap, key) {
      // Handles of the two may clash, and a contact must not be able to pose as a registrar.
      const registrar = await readRegistrar(call.db, storedKey('registrar', key) ?? '')
      if (registrar) return rdap.registrar(registrar)
      return rdap.contact((await findObject(call, 'contact', key)) ?? missing('contact or registrar'))
    },
    fred_nsset: async (call, rdap, key) =>
      rdap.set((await findObject(call, 'nsset', key)) ?? missing('nsset')),
    fred_keyset: async (call, rdap, key) =>
      rdap.set((await findObject(call, 'keyset', key)) ?? missing('keyset')),
    autnum,
    ip: unsupported,
  } satisfies Record<string, Query>),
)

const SEARCHES = new Map<string, Query>([
  ['domains', (call, rdap, _key, parameters) => searchDomains(call, rdap, parameters)],
  ['nameservers', (call, rdap, _key, parameters) => searchNameServers(call, rdap, parameters)],
  ['entities', unsupported],
])

const HELP = [
  'domain/NAME',
  'nameserver/NAME',
  'entity/HANDLE',
  'autnum/NUMBER',
  'fred_nsset/HANDLE',
  'fred_keyset/HANDLE',
  'domains?name=PATTERN, ?nsLdhName=PATTERN or ?nsIp=ADDRESS (may need an API key)',
  'nameservers?name=PATTERN or ?ip=ADDRESS (may need an API key)',
  'help',
]

/** What every answer has at its top, errors too. */
export function envelope(
  { config: { branding, whois } }: Pick<WhoisCall, 'config'>,
  { notices, ...body }: RdapObject,
): RdapObject {
  const terms = {
    title: 'Terms of use',
    description: [branding.name.en, ...whoisTexts(branding, 'en')('terms').split('\n')],
  }
  return {
    rdapConformance: ['rdap_level_0', 'fred_version_0', 'redacted'],
    ...body,
    port43: body.objectClassName ? whois.port43Host : undefined,
    notices: [...((notices as object[] | undefined) ?? []), terms],
  }
}

/** Answers a query of RFC 9082. `path` is what follows `base` and its slash. */
export async function answerRdap(
  call: WhoisCall,
  base: string,
  path: string,
  parameters: URLSearchParams,
): Promise<RdapObject> {
  const rdap = new Rdap(base)
  const [kind = '', ...rest] = path.replace(/\/$/, '').split('/')
  if (rest.length === 0 && ['help', ''].includes(kind))
    return { notices: [{ title: 'Queries', description: HELP, links: rdap.links('help') }] }
  const query =
    (rest.length > 0 ? LOOKUPS : SEARCHES).get(kind) ??
    refuse('INVALID', `Not an RDAP query. See ${base}/help`)
  return query(call, rdap, decoded(rest.join('/')), parameters)
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    refuse('INVALID', 'The path is not UTF-8')
  }
}
