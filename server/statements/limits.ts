import { refuse } from '../platform/refusal.ts'

const MIB = 1024 * 1024

export const LIMITS = {
  fileSize: { most: 1024 * MIB, name: 'a file size of 1 GiB' },
  lineLength: { most: MIB, name: 'a line or value of 1,048,576 characters' },
  nesting: { most: 64, name: '64 levels of nesting' },
  entrySize: { most: 2_000_000, name: '2,000,000 elements in one entry' },
}

export function enforce(limit: keyof typeof LIMITS, value: number): void {
  if (value > LIMITS[limit].most)
    refuse('LIMIT_EXCEEDED', `The file is past the limit of ${LIMITS[limit].name}`)
}
