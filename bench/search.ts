import assert from 'node:assert/strict'
import { createHash, randomInt } from 'node:crypto'
import { domainOf, personOf } from './registry.ts'
import { whileServing } from './serving.ts'
import { LARGE, median, percentile, secondsOf, sql, USUAL, type Stage } from './stage.ts'
import { loadRegistry } from './whois.ts'

const TIMES = 60

const FIELD = 'name label type value readonly helpText options { value label }'
const ENTITY = `query ($type: EntityType!, $id: ID!) {
  entity(type: $type, id: $id) {
    title version canDelete related { type filter label } fields { ${FIELD} fields { ${FIELD} } }
    history { totalCount nodes { at actor fields { label before after } } }
  }
}`
const SEARCH = 'query ($text: String!) { search(text: $text) { type id title detail } }'
const LIST = `query ($filter: JSON, $sort: String) {
  entities(type: DOMAIN, filter: $filter, sort: $sort, first: 50) {
    totalCount(upTo: 10000) nodes { id fields(only: ["name", "registrant", "registrar", "expires", "status"]) { value } }
  }
}`

/** An admin, and a member who may read one registrar's domains and a single contact. Their names are their keys. */
async function addViewers(url: string): Promise<string> {
  const { rows } = await sql(
    url,
    `SELECT r.id, r.handle, c.id AS contact FROM contacts c JOIN registrars r ON r.id = registrar_id LIMIT 1`,
  )
  const { id, handle, contact } = rows[0] as Record<string, string>
  const grants = ['*.domain', `${id}.contact.${contact}`].map((rest) => ({
    path: `org.1.registrar.${rest}`,
    actions: ['read'],
  }))
  const hashOf = (name: string): string => createHash('sha256').update(name).digest('hex')
  await sql(
    url,
    `INSERT INTO organizations (name) VALUES ('Owner');
     UPDATE registrars SET owner_id = 1 WHERE id = ${id};
     INSERT INTO users (id, kind, name, roles) VALUES (101, 'SERVICE', 'staff', '{admin}'), (102, 'SERVICE', 'member', '{}');
     INSERT INTO api_keys (user_id, name, token_hash) VALUES (101, 'staff', '${hashOf('staff')}'), (102, 'member', '${hashOf('member')}');
     INSERT INTO memberships (organization_id, user_id, grants) VALUES (1, 102, '${JSON.stringify(grants)}')`,
  )
  return handle ?? ''
}

export async function benchSearch(stage: Stage): Promise<void> {
  const count = LARGE || USUAL
  const url = await loadRegistry(stage, count)
  const registrar = await addViewers(url)
  const [domain, person] = [
    (): string => domainOf(randomInt(count)),
    (): string => personOf(randomInt(count / 10)),
  ]
  const cases: Record<string, [query: string, variables: () => object]> = {
    'Baseline: who am I': ['{ me { name } }', () => ({})],
    'Search: a whole name': [SEARCH, () => ({ text: domain() })],
    'Search: one or two letters': [SEARCH, () => ({ text: domain().slice(0, randomInt(1, 3)) })],
    'Search: the start of a name': [SEARCH, () => ({ text: domain().slice(0, 6) })],
    'Search: a person': [SEARCH, () => ({ text: person() })],
    'Search: a given name': [SEARCH, () => ({ text: person().split(' ')[0] })],
    'Search: absent': [SEARCH, () => ({ text: 'qx'.repeat(randomInt(1, 4)) })],
    'Page: a domain': [ENTITY, () => ({ type: 'DOMAIN', id: domain() })],
    'Page: a contact': [ENTITY, () => ({ type: 'CONTACT', id: `C-${randomInt(count / 10)}` })],
    'Page: a registrar': [ENTITY, () => ({ type: 'REGISTRAR', id: registrar })],
    "List: a registrar's domains": [LIST, () => ({ filter: { registrar } })],
    'List: the same by expiry': [LIST, () => ({ filter: { registrar }, sort: 'expires' })],
  }

  await whileServing(url, async ({ address }) => {
    console.log(`${''.padEnd(30)} staff: median, p95   member: median, p95`)
    for (const [name, [query, variables]] of Object.entries(cases)) {
      const figures: string[] = []
      for (const key of ['staff', 'member']) {
        const headers = { 'content-type': 'application/json', authorization: `Bearer ${key}` }
        const ask = async (): Promise<void> => {
          const body = JSON.stringify({ query, variables: variables() })
          const answer = await (await fetch(`${address}/graphql`, { method: 'POST', headers, body })).text()
          assert.doesNotMatch(answer, /"errors"|"entity":null/)
        }
        const times: number[] = []
        await ask()
        for (let n = 0; n < TIMES; n++) times.push(1000 * (await secondsOf(ask)))
        figures.push(
          ...[median(times), percentile(times, 0.95)].map((ms) => `${ms.toFixed(0)} ms`.padStart(9)),
        )
      }
      console.log(`${name.padEnd(30)} ${figures.join(' ')}`)
    }
  })
}
