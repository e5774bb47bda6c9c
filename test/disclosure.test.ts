import fc from 'fast-check'
import { expect, it } from 'vitest'
import { DISCLOSABLE } from '../server/registry/objects/fields.ts'
import { statesFor } from '../server/registry/objects/states.ts'
import { contactLine, domainLine, inDays, openRegistry } from './support/registry.ts'

const CONTACT = `handle name organization address { street city region postalCode country } phone fax email notifyEmail vatId
  identification { type value } hiddenFields isLinked states { code } verification { code } created changed registrar { handle }`
const DOMAIN = `name states { code } expires registered changed ds { digest } registrar { handle } creatingRegistrar { handle }
  registrant { ${CONTACT} } admins { ${CONTACT} } nsset { handle techContacts { ${CONTACT} } } keyset { handle }`
const ENTITY =
  'title detail version ownedPath fields { name value options { value label } } history { totalCount }'
const QUERY = `{
  contact(handle: "SUBJECT") { ${CONTACT} }
  domain(name: "subject.example") { ${DOMAIN} }
  nsset(handle: "NS-SUBJECT") { techContacts { ${CONTACT} } }
  whois(query: "subject") { matches { ... on Contact { ${CONTACT} } } }
  domains(filter: { registrant: "SUBJECT" }) { totalCount nodes { ${DOMAIN} } }
  byAdmin: domains(filter: { admin: "SUBJECT" }) { totalCount }
  subject: entity(type: CONTACT, id: "SUBJECT") { ${ENTITY} }
  held: entity(type: DOMAIN, id: "subject.example") { ${ENTITY} }
  entities(type: DOMAIN, filter: { registrar: "REG-A" }, sort: "expires") { totalCount pageInfo { endCursor } nodes { ${ENTITY} } }
  search(text: "subject") { ${ENTITY} }
  byValue: search(text: "zq0") { id }
}`
const RDAP = ['entity/SUBJECT', 'domain/subject.example', 'fred_nsset/NS-SUBJECT', 'domains?name=subj*']
const PORT_43 = [
  'subject',
  'subject.example',
  'ns-subject',
  '-i registrant subject',
  '-i admin-c subject',
  '-i tech-c subject',
]

/** Values that are told apart by `n`, each with a part that occurs nowhere else. */
const valuesOf = (n) => ({
  name: `Zq${n}name`,
  organization: `Zq${n}org`,
  address: {
    street: [`Zq${n}street`],
    city: `Zq${n}city`,
    region: `Zq${n}region`,
    postalCode: `Zq${n}code`,
    country: ['QM', 'QN'][n],
  },
  phone: `+999.77700${n}1`,
  fax: `+999.77700${n}2`,
  email: `zq${n}mail@example.org`,
  notifyEmail: `zq${n}notify@example.org`,
  vatId: `Zq${n}vat`,
  identification: [
    { type: 'birthDate', value: '1937-07-07' },
    { type: 'passport', value: 'Zq1passport' },
  ][n],
})
const stringsIn = (value) => (typeof value === 'string' ? [value] : Object.values(value).flatMap(stringsIn))

const world = fc.record({
  disclose: fc.option(fc.subarray([...DISCLOSABLE]), { freq: 3 }),
  hasOrganization: fc.boolean(),
  roles: fc.subarray(['registrant', 'admin', 'tech']),
  contactStates: fc.subarray(statesFor('contact')),
  domainStates: fc.subarray(statesFor('domain'), { maxLength: 3 }),
  overdue: fc.constantFrom(-100, 10, 100),
  erasesHidden: fc.boolean(),
})

it('no hidden value reaches a guest on any face, or changes any answer', async () => {
  const api = await openRegistry({ config: { whois: { openSearch: true } } })
  const everything = async () =>
    [
      JSON.stringify(await api.guest.data(QUERY)),
      ...(await Promise.all(RDAP.map(async (path) => (await api.guest.get(`/rdap/${path}`)).text()))),
      await (await api.guest.get('/files/entities.csv?type=DOMAIN')).text(),
      ...(await Promise.all(PORT_43.map(api.port43))),
    ]
      .join('\n')
      .replace(/Timestamp: .*/g, '')

  await fc.assert(
    fc.asyncProperty(
      world,
      async ({ disclose, hasOrganization, roles, contactStates, domainStates, overdue, erasesHidden }) => {
        const defaults = ['name', 'organization', ...(hasOrganization ? ['address'] : [])]
        const shown = roles.length === 0 ? [] : (disclose ?? defaults)
        const hidden = DISCLOSABLE.filter((field) => !shown.includes(field))
        const isWithheld =
          overdue > 61 && !domainStates.some((state) => /DeleteProhibited|Blocked/.test(state))
        const as = (role) => (roles.includes(role) ? 'SUBJECT' : 'ANNA')
        const first = { ...valuesOf(0), ...(!hasOrganization && { organization: null }) }
        const other = (field) =>
          erasesHidden && !['name', 'address'].includes(field) ? null : valuesOf(1)[field]
        const second = { ...first, ...Object.fromEntries(hidden.map((field) => [field, other(field)])) }

        const answers = []
        for (const [n, values] of [first, second].entries()) {
          const secret = isWithheld &&
            n === 1 && { registrar: 'REG-B', expires: inDays(-200), keyset: 'KEY-A', states: [] }
          await api.load([
            contactLine('SUBJECT', {
              ...values,
              disclose,
              states: n === 1 && roles.length === 0 ? [] : contactStates,
              changed: null,
            }),
            {
              kind: 'nsset',
              handle: 'NS-SUBJECT',
              hosts: [{ name: 'ns.example.net' }],
              techContacts: [as('tech')],
              changed: null,
            },
            domainLine('subject.example', {
              registrant: as('registrant'),
              admins: [as('admin')],
              nsset: 'NS-SUBJECT',
              keyset: null,
              expires: inDays(-overdue),
              states: domainStates,
              changed: null,
              ...secret,
            }),
            domainLine('keeps-the-nsset-linked.example', { nsset: 'NS-SUBJECT' }),
          ])
          answers.push(await everything())
        }

        expect(answers[1]).toBe(answers[0])
        // A country's two letters can turn up in a hash by chance.
        const words = answers[0].replace(/"version":"[\w-]+"/g, '')
        for (const field of DISCLOSABLE.filter((each) => first[each])) {
          const telling = stringsIn(first[field]).filter((text) => text !== 'birthDate')
          expect([field, telling.filter((text) => words.includes(text))]).toEqual([
            field,
            shown.includes(field) ? telling : [],
          ])
        }
      },
    ),
    { numRuns: 40 },
  )
})
