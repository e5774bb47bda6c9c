import { refuse } from '../../platform/refusal.ts'
import { asciiName } from '../../registry/names.ts'
import { canonicalAddress } from '../../registry/objects/dns.ts'
import { viewObjects } from '../find.ts'
import { authoriseSearch, MOST_RESULTS, searchHosts, searchObjects } from '../search.ts'
import type { WhoisCall } from '../settings.ts'
import type { Rdap, RdapObject } from './objects.ts'

const TRUNCATED = {
  title: 'Search cut short',
  type: 'result set truncated due to excessive load',
  description: [`A search gives at most ${MOST_RESULTS} results.`],
}

/** RFC 9082 allows one `*`, after some characters and before whole labels. */
function pattern(given: string): string {
  if (!given.includes('*')) return asciiName(given) ?? refuse('INVALID', 'That is not a domain name')
  if (/^[a-z\d][a-z\d.-]{0,252}\*(\.[a-z\d.-]{0,253})?$/i.test(given)) return given
  refuse('UNSUPPORTED_PATTERN', 'Expected a pattern in ASCII such as exam* or exam*.test')
}

const address = (given: string): string =>
  canonicalAddress(given) ?? refuse('INVALID', 'That is not an IP address')

function read(
  parameters: URLSearchParams,
  checks: Record<string, (given: string) => string>,
): (string | null)[] {
  const values = Object.entries(checks).map(([name, check]) =>
    parameters.has(name) ? check(parameters.get(name) ?? '') : null,
  )
  return values.some(Boolean)
    ? values
    : refuse('INVALID', `Expected one of the parameters ${Object.keys(checks).join(', ')}`)
}

export async function searchDomains(
  call: WhoisCall,
  rdap: Rdap,
  parameters: URLSearchParams,
): Promise<RdapObject> {
  authoriseSearch(call, 'domain')
  const [name, nameServer, ip] = read(parameters, { name: pattern, nsLdhName: pattern, nsIp: address })
  const names = await searchObjects(call, 'domain', { name, nameServer, address: ip })
  const domains = await viewObjects(call, 'domain', names.slice(0, MOST_RESULTS))
  return {
    domainSearchResults: domains.map((domain, index) =>
      rdap.domain(domain, `$.domainSearchResults[${index}]`),
    ),
    notices: names.length > MOST_RESULTS ? [TRUNCATED] : [],
  }
}

export async function searchNameServers(
  call: WhoisCall,
  rdap: Rdap,
  parameters: URLSearchParams,
): Promise<RdapObject> {
  authoriseSearch(call, 'nsset')
  const [nameServer, ip] = read(parameters, { name: pattern, ip: address })
  const hosts = await searchHosts(call, { nameServer, address: ip })
  return {
    nameserverSearchResults: hosts.slice(0, MOST_RESULTS).map((host) => rdap.nameserver(host)),
    notices: hosts.length > MOST_RESULTS ? [TRUNCATED] : [],
  }
}
