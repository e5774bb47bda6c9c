import fc from 'fast-check'
import { expect, it } from 'vitest'
import { splitGross } from './vat.ts'

it.each([
  [200_00n, 2100, 34_71n, 165_29n],
  [5000_00n, 2100, 867_77n, 4132_23n],
  [100_05n, 2000, 16_68n, 83_37n],
  [21474836_47n, 2100, 3727037_73n, 17747798_74n],
])('takes the VAT out of %s at %s', (gross, rate, vat, net) => {
  expect(splitGross(gross, rate)).toEqual({ vat, net })
})

it('is never off by more than half a minor unit, and loses nothing', () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 10n ** 15n), fc.integer({ min: 0, max: 10_000 }), (gross, rate) => {
      const { net, vat } = splitGross(gross, rate)
      const twiceTheError = 2n * (vat * BigInt(10_000 + rate) - gross * BigInt(rate))
      expect(net + vat).toBe(gross)
      expect(twiceTheError).toBeLessThanOrEqual(10_000 + rate)
      expect(twiceTheError).toBeGreaterThan(-10_000 - rate)
    }),
  )
})
