import { goto } from '$app/navigation'
import { page } from '$app/state'

/** Filters and pages live in the URL, so they survive a reload and can be shared. Reactive. */
export const param = (name: string): string | undefined => page.url.searchParams.get(name) || undefined

/** This page's address with some parameters changed. Any change starts again from the first page. */
export function hrefWith(changes: Record<string, string | null | undefined>): string {
  const url = new URL(page.url)
  for (const [name, value] of Object.entries({ after: null, ...changes })) {
    if (value) url.searchParams.set(name, value)
    else url.searchParams.delete(name)
  }
  return url.pathname + url.search
}

export function setParams(changes: Record<string, string | null | undefined>): void {
  void goto(hrefWith(changes), { keepFocus: true, noScroll: true, replaceState: true })
}
