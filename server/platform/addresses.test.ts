import { expect, it } from 'vitest'
import { isPublicAddress } from './addresses.ts'

it('takes only addresses of the open Internet for public', () => {
  const open = ['1.2.3.4', '172.32.0.1', '100.128.0.1', '2a00::1', '::ffff:1.2.3.4']
  const closed =
    `0.0.0.0 127.0.0.1 127.9.9.9 10.0.0.1 172.16.0.1 192.168.1.1 169.254.1.1 100.64.0.1 192.0.2.1 224.0.0.1 255.255.255.255
    :: ::1 ::7f00:1 ::ffff:127.0.0.1 ::ffff:a00:1 fe80::1 fe80::1%eth0 fc00::1 fec0::1 ff02::1 64:ff9b::a00:1 2002:a00:1:: 2001::1
    localhost 2130706433`.split(/\s+/)
  expect([...open, ...closed].filter(isPublicAddress)).toEqual(open)
})
