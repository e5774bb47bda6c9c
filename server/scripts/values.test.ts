import { expect, it } from 'vitest'
import { describeModule } from './child/module.ts'
import { defineScript } from './define.ts'
import { readDescription } from './description.ts'
import { checkInputs } from './inputs.ts'
import { vars } from './vars.ts'

const infoOf = (script) =>
  readDescription(
    { id: 'm', file: 'm.ts' },
    JSON.parse(JSON.stringify(describeModule({ s: defineScript({ run() {}, ...script }) }))),
  ).scripts[0]

const check = (variable, x) =>
  checkInputs({}, infoOf({ vars: { x: variable } }), { x }).then(
    (inputs) => inputs.arguments.x.value,
    ({ problems: [{ field }] }) => `refused ${field}`,
  )

const choices = [
  ['a', 'A'],
  [0, 'Zero'],
]

it.each([
  [
    vars.string({ minLength: 2, maxLength: 3, regex: /^[a-zž]+$/g }),
    [
      [' ab ', 'ab'],
      ['žžž'.normalize('NFD'), 'žžž'],
    ],
    ['a', 'abcd', 'A1', 'a\nb', 12, '', '  ', null, undefined],
  ],
  [vars.string({ maxLength: 0, required: false }), [['', null]], ['a']],
  [vars.string({ regex: /^(a+)+$/ }), [['aaa', 'aaa']], [`${'a'.repeat(60)}!`]],
  [vars.string({ widget: 'password' }), [[' x ', ' x ']], ['']],
  [vars.text(), [['a\r\nb', 'a\nb']], ['a\0', []]],
  [
    vars.integer({ min: 0, max: 0, default: 0 }),
    [
      [undefined, 0],
      [0, 0],
      ['0', 0],
    ],
    [-1, 1, 0.5, '0x0', '1e0', true, null],
  ],
  [
    vars.integer({ required: false, default: 5 }),
    [
      [undefined, 5],
      [null, null],
      [' -7', -7],
    ],
    [2 ** 53],
  ],
  [
    vars.decimal({ min: 0 }),
    [
      ['1 250,50', '1250.50'],
      [0, '0'],
    ],
    ['-0.01', 'abc', '1.2.3'],
  ],
  [vars.date(), [['2024-02-29', '2024-02-29']], ['2023-02-29', '1/2/2024']],
  [
    vars.boolean(),
    [
      [undefined, false],
      [true, true],
    ],
    ['false', 1],
  ],
  [
    vars.boolean({ default: true, required: true }),
    [
      [undefined, true],
      [false, false],
    ],
    [],
  ],
  [
    vars.choice({ choices, default: 0 }),
    [
      [undefined, 0],
      ['0', 0],
      ['a', 'a'],
    ],
    ['A', ['a']],
  ],
  [
    vars.multiChoice({ choices }),
    [
      [
        ['a', '0', 'a'],
        ['a', 0],
      ],
    ],
    [[], 'a', ['b']],
  ],
  [vars.multiChoice({ choices, required: false }), [[undefined, []]], []],
  [
    vars.file(),
    [],
    [
      '/etc/hostname',
      { name: 'x', size: 1, bytes: 'x', path: '/etc/hostname' },
      { name: 'x', size: 11 * 2 ** 20, bytes() {} },
    ],
  ],
  [
    vars.ipAddress(),
    [
      ['192.0.2.1', '192.0.2.1'],
      ['2001:DB8:0::1', '2001:db8::1'],
    ],
    ['192.0.2.1/32', '1.2.3', '192.0.2.010', 'fe80::1%eth0'],
  ],
  [
    vars.ipAddressWithMask(),
    [
      ['192.0.2.7/24', '192.0.2.7/24'],
      ['2001:db8::1/64', '2001:db8::1/64'],
    ],
    ['192.0.2.7', '192.0.2.7/33', '::1/129'],
  ],
  [
    vars.ipNetwork({ minPrefixLength: 16, maxPrefixLength: 48 }),
    [
      ['192.0.2.0/24', '192.0.2.0/24'],
      ['2001:0db8::/32', '2001:db8::/32'],
    ],
    ['192.0.2.1/24', '10.0.0.0/8', '2001:db8::/64', '2001:db8::1/32'],
  ],
  [vars.ipNetwork({ maxPrefixLength: 0 }), [['0.0.0.0/0', '0.0.0.0/0']], ['128.0.0.0/1']],
])('%j takes what it should', async (variable, accepted, refused) => {
  for (const [given, value] of accepted)
    expect(await check(variable, given), JSON.stringify(given)).toEqual(value)
  for (const given of refused)
    expect(await check(variable, given), JSON.stringify(given)).toBe('refused data.x')
})

it('orders and labels the form, and names the mistakes of a definition', () => {
  const { variables } = infoOf({
    vars: { firstName: vars.string(), b: vars.text(), c_d: vars.date() },
    fieldOrder: ['c_d'],
  })
  expect(variables.map(({ label }) => label)).toEqual(['C d', 'First name', 'B'])
  expect(() => infoOf({ vars: { x: vars.string({ maxLenght: 1 }) } })).toThrow(
    's.vars.x.maxLenght: Unknown field',
  )
  expect(() => infoOf({ vars: { x: vars.object({ type: 'domain', filter: { sponsor: 'A' } }) } })).toThrow(
    'filter.sponsor: Expected one of: registrar',
  )
  expect(() => infoOf({ fieldOrder: ['x'] })).toThrow('fieldOrder')
})
