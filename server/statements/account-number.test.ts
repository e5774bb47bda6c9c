import { expect, it } from 'vitest'
import { accountKey, mayBeSameAccount, parseAccountNumber } from './account-number.ts'

it.each([
  ['00123/0999', '123/0999'],
  ['000000-0000000123/0999', 'CZ00 0999 0000 0000 0000 0123'],
  ['19-2000000018/9999', 'cz0099990000192000000018'],
  ['99999999/0012345678', 'DE00999999990012345678'],
])('%s is %s', (one, other) => expect(accountKey(one)).toBe(accountKey(other)))

it.each([
  ['123', '123/9999', true],
  ['EXAMPLEBANK/123', 'NL00EXMP0000000123', true],
  ['123/9998', '123/9999', false],
  ['1230/9999', '123/9999', false],
  ['1-23/9999', '123/9999', false],
])('%s may be %s: %s', (one, other, same) => {
  expect(mayBeSameAccount(parseAccountNumber(one), parseAccountNumber(other))).toBe(same)
})
