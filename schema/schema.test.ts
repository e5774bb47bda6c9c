import SchemaBuilder from '@pothos/core'
import { isIntrospectionType, isSpecifiedScalarType } from 'graphql'
import { expect, it } from 'vitest'
import { requireClosed } from './closed.ts'
import { schema } from './index.ts'

it('describes every type, field, argument and value', () => {
  const types = Object.values(schema.getTypeMap()).filter(
    (type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type),
  )
  const members = types.flatMap((type) => Object.values(type.getFields?.() ?? type.getValues?.() ?? {}))
  const all = [...types, ...members, ...members.flatMap(({ args = [] }) => args)]
  expect(all.filter(({ description }) => !description).map(({ name }) => name)).toEqual([])
})

it('will not serve a field that has neither a grant nor a public mark', () => {
  const builder = new SchemaBuilder({})
  builder.queryType({ fields: (t) => ({ secret: t.string({ resolve: () => 'x' }) }) })
  expect(() => requireClosed(builder.toSchema())).toThrow('Query.secret')
})
