import { page } from '$app/state'

/** Asks a guest to sign in, and then brings them back here. Reactive. */
export const signInPath = (): string =>
  `/sign-in?next=${encodeURIComponent(page.url.pathname + page.url.search)}`
