import { refuse } from './refusal.ts'
import { LONGEST_LINE } from './text/lines.ts'

const MIB = 1024 * 1024

export const LIMITS = {
  fileSize: { most: 1024 * MIB, name: 'a file size of 1 GiB' },
  unpackedSize: { most: 1024 * MIB, name: 'an unpacked size of 1 GiB' },
  zipFiles: { most: 1000, name: '1,000 files in a ZIP' },
  heldSize: { most: 128 * MIB, name: "128 MiB for a workbook's texts, or for a workbook inside a ZIP" },
  lineLength: { most: LONGEST_LINE, name: 'a line or value of 1,048,576 characters' },
  columns: { most: 16_384, name: '16,384 columns' },
  nesting: { most: 64, name: '64 levels of nesting' },
  entrySize: { most: 2_000_000, name: '2,000,000 elements in one entry' },
}

export function refusePast(limit: keyof typeof LIMITS): never {
  refuse('LIMIT_EXCEEDED', `The file is past the limit of ${LIMITS[limit].name}`)
}

export function enforce(limit: keyof typeof LIMITS, value: number): void {
  if (value > LIMITS[limit].most) refusePast(limit)
}
