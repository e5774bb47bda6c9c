import fc from 'fast-check'
import { expect, it } from 'vitest'
import { decimalOf, formatDecimal, parseDecimal } from './money.ts'

it.each([
  ['4829', 482900n],
  ['01.00', 100n],
  ['8.850', 885n],
  ['-0.5', -50n],
  ['+7.', 700n],
  ['8.851', null],
  ['1e3', null],
  ['1,5', null],
  ['', null],
  ['10000000000000', null],
])('reads %j as %s', (text, minor) => expect(parseDecimal(text, 2)).toBe(minor))

it('reads back what it writes', () => {
  fc.assert(
    fc.property(fc.bigInt(-(10n ** 12n), 10n ** 12n), fc.nat(4), (units, digits) => {
      expect(parseDecimal(formatDecimal(units, digits), digits)).toBe(units)
    }),
  )
})

it("writes each currency's own decimals", () => {
  expect(['EUR', 'JPY', 'KWD'].map((currency) => decimalOf({ minor: -5n, currency }))).toEqual([
    '-0.05',
    '-5',
    '-0.005',
  ])
})
