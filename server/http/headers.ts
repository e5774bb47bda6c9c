import { createHash } from 'node:crypto'
import type { ServerResponse } from 'node:http'

const NOTHING = "default-src 'none'; base-uri 'none'; frame-ancestors 'none'"

/** GraphiQL is one page with all its scripts, fonts and workers inside it. It holds no data. */
export const GRAPHIQL_POLICY = `${NOTHING}; script-src 'unsafe-inline' blob:; style-src 'unsafe-inline'; img-src data:; font-src data:; connect-src 'self'`

/** Our own files, and the one inline script by which `page` starts the app. Svelte sets styles in attributes. */
export function appPolicy(page: string): string {
  const hashes = [...page.matchAll(/<script>(.*?)<\/script>/gs)].map(
    ([, script = '']) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`,
  )
  return `${NOTHING}; script-src 'self' ${hashes.join(' ')}; style-src 'self' 'unsafe-inline'; img-src 'self' data:; connect-src 'self'; form-action 'self'`
}

/** For every answer. A page replaces the policy with its own. */
export function setSecurityHeaders(response: ServerResponse, origin: string): void {
  response
    .setHeader('Content-Security-Policy', NOTHING)
    .setHeader('X-Content-Type-Options', 'nosniff')
    .setHeader('X-Frame-Options', 'DENY')
    .setHeader('Referrer-Policy', 'strict-origin')
    .setHeader('Cross-Origin-Opener-Policy', 'same-origin')
  if (origin.startsWith('https:')) response.setHeader('Strict-Transport-Security', 'max-age=31536000')
}
