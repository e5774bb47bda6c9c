import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

const root = dirname(createRequire(import.meta.url).resolve('regdesk/package.json'))

/** A file that ships with regdesk, found alike from the sources and from the bundle. */
export const packagePath = (...segments: string[]): string => join(root, ...segments)
