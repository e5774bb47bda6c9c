import fc from 'fast-check'
import { expect, it } from 'vitest'
import { ALL, allows, covers } from './grants.ts'

const source = (grants) => Object.entries(grants).map(([path, actions]) => ({ path, actions }))
const actionsOn = (sources, path, explicit = false) =>
  ALL.filter((action) => allows(sources.map(source), action, path, { explicit }))

const READ = ['read']
const usersContacts = { org: READ, 'org.*.net.*.poc.users': READ }
const exceptions = { 'org.1': ALL, 'org.1.net.2': READ, 'org.1.net.3': [] }
const wildcard = { 'org.*.net': ALL, 'org.1.net': READ }

it.each([
  [{ org: READ }, 'org.1.net.2', false, READ],
  [{ org: READ }, 'org.1.net.2', true, []],
  [{ org: READ }, 'organ', false, []],
  [{ 'org.1': READ }, 'org', false, []],
  [usersContacts, 'org.1.net.2.poc.users', true, READ],
  [usersContacts, 'org.1.net.2.poc.private', true, []],
  [exceptions, 'org.1.net.2', false, READ],
  [exceptions, 'org.1.net.3', false, []],
  [exceptions, 'org.1.net.4', false, ALL],
  [wildcard, 'org.1.net.5', false, READ],
  [wildcard, 'org.2.net.5', false, ALL],
  [{ '*.1.net': ALL, 'org.*.*': READ }, 'org.1.net', false, READ],
])('%j on %s (explicit: %s) gives %j', (grants, path, explicit, expected) => {
  expect(actionsOn([grants], path, explicit)).toEqual(expected)
})

it('unites sources, so a denial in one takes nothing from another', () => {
  expect(actionsOn([{ 'org.1': [] }, { org: READ }, { '*': ['run'] }], 'org.1')).toEqual(['read', 'run'])
})

it('covers a path exactly when it allows every path that the grant would', () => {
  const pathOf = (...segments) =>
    fc.array(fc.constantFrom(...segments), { minLength: 1, maxLength: 3 }).map((all) => all.join('.'))
  const grants = fc.dictionary(pathOf('a', 'b', '*'), fc.constantFrom(READ, READ, []), { maxKeys: 6 })
  const longer = (paths) => paths.flatMap((path) => [...'abc'].map((letter) => `${path}.${letter}`))
  const all = [...'abc', ...longer([...'abc']), ...longer(longer([...'abc']))]
  fc.assert(
    fc.property(grants, pathOf('a', 'b', '*'), (held, path) => {
      const given = all.filter((each) => allows([source({ [path]: READ })], 'read', each))
      expect(covers(source(held), 'read', path)).toBe(
        given.every((each) => allows([source(held)], 'read', each)),
      )
    }),
    { numRuns: 1000 },
  )
})
