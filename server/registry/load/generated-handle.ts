import { createHash } from 'node:crypto'

export const GENERATED_PREFIX = 'AUTO-'

/** The same contents get the same handle in every load, in whatever order they come. */
export function generatedHandle(contents: readonly string[]): string {
  const digest = createHash('sha256')
    .update([...new Set(contents)].sort().join('\n'))
    .digest('hex')
  return GENERATED_PREFIX + digest.slice(0, 20).toUpperCase()
}
