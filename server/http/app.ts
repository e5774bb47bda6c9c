import { existsSync, readFileSync } from 'node:fs'
import type { IncomingMessage, ServerResponse } from 'node:http'
import sirv from 'sirv'
import { packagePath } from '../platform/package-root.ts'
import { appPolicy } from './headers.ts'

/** Serves the built app's files, which are public, and its one page for any other path. */
export function serveApp(): (request: IncomingMessage, response: ServerResponse) => void {
  const page = packagePath('dist/app/index.html')
  const policy = appPolicy(existsSync(page) ? readFileSync(page, 'utf8') : '')
  const serve = sirv(packagePath('dist/app'), {
    // Looks each file up when it is asked for, so a rebuild under a running server cannot crash it.
    dev: true,
    single: true,
    ignores: false,
    etag: true,
    setHeaders: (response, path) =>
      response.setHeader(
        'Cache-Control',
        path.includes('/immutable/') ? 'max-age=31536000, immutable' : 'no-cache',
      ),
  })
  // Not in `setHeaders`, which a 304 skips: a browser gives its cached page the policy of that answer.
  return (request, response) => serve(request, response.setHeader('Content-Security-Policy', policy))
}
