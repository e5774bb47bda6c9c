import { asRefusal } from '../../platform/as-refusal.ts'
import { log } from '../../platform/log.ts'
import { viewObjects } from '../find.ts'
import { lookUp, MATCH_TYPES, type Match } from '../lookup.ts'
import { authoriseSearch, MOST_RESULTS, searchObjects, type Criteria, type Searchable } from '../search.ts'
import type { WhoisCall } from '../settings.ts'
import { stateLabels, whoisTexts } from '../wording.ts'
import { layOut, oneLine } from './layout.ts'
import { INVERSE_KEYS, parseRequest, type Request } from './request.ts'

const ERRORS = {
  101: 'no entries found',
  107: 'usage error',
  108: 'invalid request',
  // FRED has no code for a refusal. This is the one that RIPE's clients know.
  201: 'access denied',
  501: 'internal server error',
}

const USAGE = `Usage: [-r] [-T type,...] [-i attribute] name
-r  leaves out related objects
-T  ${MATCH_TYPES.join(', ')}
-i  ${INVERSE_KEYS.join(', ')}`

const INVERSE: Record<NonNullable<Request['inverse']>, { [Type in Searchable]?: keyof Criteria<Type> }> = {
  registrant: { domain: 'registrant' },
  'admin-c': { domain: 'admin' },
  'tech-c': { nsset: 'techContact', keyset: 'techContact' },
  nsset: { domain: 'nsset' },
  keyset: { domain: 'keyset' },
  nserver: { nsset: 'nameServer' },
}

const comment = (text: string): string =>
  text
    .split('\n')
    .map((line) => `% ${oneLine(line)}\n`)
    .join('')

function preamble({ config: { branding } }: WhoisCall): string {
  return comment(
    `${branding.name.en}\n\n${whoisTexts(branding, 'en')('terms')}\n\nTimestamp: ${new Date().toUTCString()}`,
  )
}

export const errorAnswer = (call: WhoisCall, code: keyof typeof ERRORS, cause: string): string =>
  `${preamble(call)}\n%ERROR:${code}: ${ERRORS[code]}\n${comment(`\n${cause}`)}\n\n`

/** The whole answer to one line. `count` refuses a client that asks too often. */
export async function answer(call: WhoisCall, line: string, count: () => Promise<void>): Promise<string> {
  try {
    await count()
    const request = parseRequest(line)
    if (!request) return errorAnswer(call, 107, USAGE)
    const { matches, error } = request.inverse
      ? { matches: await inverse(call, request.inverse, request), error: null }
      : await lookUp(call, request.key, request.types)
    if (error?.code === 'INVALID_HANDLE') return errorAnswer(call, 108, `${error.message}.`)
    if (matches.length === 0) return errorAnswer(call, 101, 'No entries found.')

    const objects = request.withRelated ? await withRelated(call, matches) : matches
    const label = stateLabels(call.config.branding, 'en')
    const blocks = objects.slice(0, MOST_RESULTS).map((object) => layOut(object, label))
    if (objects.length > MOST_RESULTS)
      blocks.push(comment(`The answer is cut off at ${MOST_RESULTS} objects.`))
    return `${preamble(call)}\n${blocks.join('\n')}\n\n`
  } catch (error) {
    const refusal = asRefusal(error)
    if (!refusal) log.error(error)
    const isDenied = /RATE_LIMITED|UNAUTHENTICATED/.test(refusal?.problems[0]?.code ?? '')
    return errorAnswer(call, isDenied ? 201 : 501, `${refusal?.message ?? 'Try again later'}.`)
  }
}

async function inverse(call: WhoisCall, by: keyof typeof INVERSE, { key, types }: Request): Promise<Match[]> {
  authoriseSearch(call, 'domain')
  const found: Match[] = []
  for (const [type, criterion] of Object.entries(INVERSE[by]) as [Searchable, string][]) {
    if (types.includes(type))
      found.push(...(await viewObjects(call, type, await searchObjects(call, type, { [criterion]: key }))))
  }
  return found
}

/** Each match, followed by what it links to. No object comes twice. */
async function withRelated(call: WhoisCall, matches: readonly Match[]): Promise<Match[]> {
  const linked = matches.flatMap((match): Match[] =>
    match.type === 'domain'
      ? [match, match.registrant, ...match.admins, match.nsset, match.keyset].flatMap((each) => each ?? [])
      : [match],
  )
  const techOf = (object: Match): string[] => ('techContacts' in object ? object.techContacts : [])
  const contacts = await viewObjects(
    call,
    'contact',
    [...new Set(linked.flatMap(techOf))].slice(0, MOST_RESULTS),
  )
  const all = linked.flatMap((object) => [
    object,
    ...contacts.filter(({ handle }) => techOf(object).includes(handle)),
  ])
  return [...new Map(all.map((object) => [`${object.type} ${object.handle}`, object])).values()]
}
