import { expectTypeOf } from 'vitest'
import type { Domain, Zone } from '../platform/database.ts'
import { defineScript } from './define.ts'
import { vars, type ScriptFile } from './vars.ts'

// Checked by the compiler, with the rest of the source.

const choices = [
  ['a', 'A'],
  [2, 'Two'],
] as const

defineScript({
  vars: {
    string: vars.string(),
    bounded: vars.string({ regex: /x/, required: true }),
    optional: vars.text({ required: false }),
    perhaps: vars.date({ required: Math.random() > 0.5 }),
    integer: vars.integer({ default: 0 }),
    optionalInteger: vars.integer({ required: false, default: 0 }),
    decimal: vars.decimal(),
    boolean: vars.boolean({ required: false }),
    choice: vars.choice({
      choices: [
        ['x', 'X'],
        ['y', 'Y'],
      ],
    }),
    optionalChoice: vars.choice({ choices, required: false }),
    multiChoice: vars.multiChoice({ choices, required: false }),
    object: vars.object({ type: 'domain', filter: { registrar: 'REG-A' } }),
    optionalObject: vars.object({ type: 'zone', required: false }),
    multiObject: vars.multiObject({ type: 'zone' }),
    file: vars.file(),
    optionalFile: vars.file({ required: false }),
    address: vars.ipAddress(),
    masked: vars.ipAddressWithMask({ required: false }),
    network: vars.ipNetwork({ minPrefixLength: 0 }),
  },
  fieldOrder: ['file'],
  run({ data }) {
    expectTypeOf(data.string).toEqualTypeOf<string>()
    expectTypeOf(data.bounded).toEqualTypeOf<string>()
    expectTypeOf(data.optional).toEqualTypeOf<string | null>()
    expectTypeOf(data.perhaps).toEqualTypeOf<string | null>()
    expectTypeOf(data.integer).toEqualTypeOf<number>()
    expectTypeOf(data.optionalInteger).toEqualTypeOf<number | null>()
    expectTypeOf(data.decimal).toEqualTypeOf<string>()
    expectTypeOf(data.boolean).toEqualTypeOf<boolean>()
    expectTypeOf(data.choice).toEqualTypeOf<'x' | 'y'>()
    expectTypeOf(data.optionalChoice).toEqualTypeOf<'a' | 2 | null>()
    expectTypeOf(data.multiChoice).toEqualTypeOf<('a' | 2)[]>()
    expectTypeOf(data.object).toEqualTypeOf<Domain>()
    expectTypeOf(data.optionalObject).toEqualTypeOf<Zone | null>()
    expectTypeOf(data.multiObject).toEqualTypeOf<Zone[]>()
    expectTypeOf(data.file).toEqualTypeOf<ScriptFile>()
    expectTypeOf(data.optionalFile).toEqualTypeOf<ScriptFile | null>()
    expectTypeOf(data.address).toEqualTypeOf<string>()
    expectTypeOf(data.masked).toEqualTypeOf<string | null>()
    expectTypeOf(data.network).toEqualTypeOf<string>()
  },
})

// @ts-expect-error A misspelt option.
vars.string({ label: 'X', maxLenght: 1 })
// @ts-expect-error A default of another type.
vars.integer({ default: '1' })
// @ts-expect-error An unknown type of record.
vars.object({ type: 'payment' })
// @ts-expect-error An order that names no variable.
defineScript({ vars: { a: vars.date() }, fieldOrder: ['b'], run: () => null })
