import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

const require = createRequire(import.meta.url)
const root = dirname(require.resolve('regdesk/package.json'))

/** A file that ships with regdesk, found alike from the sources and from the bundle. */
export const packagePath = (...segments: string[]): string => join(root, ...segments)

export const packageVersion = (): string => (require('regdesk/package.json') as { version: string }).version
