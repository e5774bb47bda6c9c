import { t } from '../texts.ts'

const ALGORITHMS: Partial<Record<number, string>> = {
  1: 'RSA/MD5',
  3: 'DSA/SHA-1',
  5: 'RSA/SHA-1',
  6: 'DSA/SHA-1, NSEC3',
  7: 'RSA/SHA-1, NSEC3',
  8: 'RSA/SHA-256',
  10: 'RSA/SHA-512',
  12: 'GOST R 34.10-2001',
  13: 'ECDSA P-256/SHA-256',
  14: 'ECDSA P-384/SHA-384',
  15: 'Ed25519',
  16: 'Ed448',
  17: 'SM2/SM3',
  23: 'GOST R 34.10-2012',
}

const DIGEST_TYPES: Partial<Record<number, string>> = {
  1: 'SHA-1',
  2: 'SHA-256',
  3: 'GOST R 34.11-94',
  4: 'SHA-384',
  5: 'GOST R 34.11-2012',
  6: 'SM3',
}

const ZONE_KEY = 256
const REVOKED = 128
const ENTRY_POINT = 1

const named = (number: number, name: string | undefined): string =>
  name ? `${number} (${name})` : `${number}`

export const describeAlgorithm = (algorithm: number): string => named(algorithm, ALGORITHMS[algorithm])

export const describeDigestType = (type: number): string => named(type, DIGEST_TYPES[type])

export function describeFlags(flags: number): string {
  if (flags & REVOKED) return named(flags, t('revokedKey'))
  if (flags & ZONE_KEY) return named(flags, t(flags & ENTRY_POINT ? 'keySigningKey' : 'zoneSigningKey'))
  return `${flags}`
}
