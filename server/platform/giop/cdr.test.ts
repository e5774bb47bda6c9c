import { describe, expect, it } from 'vitest'
import { CdrReader } from './cdr-reader.ts'
import { CdrWriter } from './cdr-writer.ts'

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex')

describe('CDR', () => {
  it.each([
    ['big', false, '07 00 0102 00000003 c5be00 0000000000 ff00000000000001 00000002 0005 0006'],
    ['little', true, '07 00 0201 03000000 c5be00 0000000000 01000000000000ff 02000000 0500 0600'],
  ])('reads %s-endian values at their alignment', (_, littleEndian, bytes) => {
    const reader = new CdrReader(hex(bytes), littleEndian)
    expect([reader.octet(), reader.ushort(), reader.string()]).toEqual([7, 0x0102, 'ž'])
    expect(reader.ulonglong()).toBe(0xff00000000000001n)
    expect(reader.sequence(() => reader.ushort())).toEqual([5, 6])
  })

  it('writes big-endian values and value boxes', () => {
    const writer = new CdrWriter().octet(7).ushort(0x0102).string('ž').boxedString(null).boxedString('a')
    expect(writer.toBuffer()).toEqual(hex('07 00 0102 00000003 c5be00 00 00000000 7fffff00 00000002 6100'))
    expect(() => writer.string('a\0b')).toThrow('cannot hold a zero')
  })

  it('refuses lengths that the data does not have', () => {
    const reader = (bytes) => new CdrReader(hex(bytes), false)
    expect(() => reader('00000005 6100').string()).toThrow('ends too soon')
    expect(() => reader('00000002 6162').string()).toThrow('first zero')
    expect(() => reader('ffffffff').sequence(() => 0)).toThrow('ends too soon')
  })
})
