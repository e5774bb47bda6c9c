import { describe, expect, it } from 'vitest'
import { CdrWriter } from './cdr-writer.ts'
import { parseCorbaloc } from './corbaloc.ts'
import { parseIor } from './ior.ts'

const key = Buffer.from([0x61, 0x2f, 0xff])
const nested = () => new CdrWriter().octet(0)

function iorWith(tag, component) {
  const profile = nested().octet(1).octet(2).string('one.example').ushort(1).octets(key)
  profile.ulong(1).ulong(tag).octets(component.toBuffer())
  const ior = nested().string('IDL:Thing:1.0').ulong(1).ulong(0).octets(profile.toBuffer())
  return `IOR:${ior.toBuffer().toString('hex')}`
}

describe('object references', () => {
  it('reads every address of a corbaloc', () => {
    expect(parseCorbaloc('corbaloc::one.example,iiop:1.2@[::1]:2/a/%FF')).toEqual([
      { host: 'one.example', port: 2809, key },
      { host: '::1', port: 2, key },
    ])
  })

  it.each(['corbaloc::host', 'corbaloc:rir:/Key', 'corbaloc::host:65536/Key'])('refuses %s', (text) => {
    expect(() => parseCorbaloc(text)).toThrow('Expected')
  })

  it('reads a big-endian IOR with an alternate address', () => {
    expect(parseIor(iorWith(3, nested().string('two.example').ushort(2)))).toEqual([
      { host: 'one.example', port: 1, key },
      { host: 'two.example', port: 2, key },
    ])
  })

  it('refuses an object that takes only Latin-1', () => {
    expect(() => parseIor(iorWith(1, nested().ulong(0x00010001).ulong(0)))).toThrow('does not take UTF-8')
  })
})
