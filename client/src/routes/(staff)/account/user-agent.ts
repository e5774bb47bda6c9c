// Most browsers also claim to be the ones listed after them, and so do systems.
const BROWSERS = {
  Edge: /Edg\w*\//,
  Opera: /OPR\//,
  Firefox: /Firefox|FxiOS/,
  Chrome: /Chrom|CriOS/,
  Safari: /Safari/,
}
const SYSTEMS = {
  Android: /Android/,
  iOS: /iPhone|iPad/,
  Windows: /Windows/,
  macOS: /Mac OS/,
  Linux: /Linux/,
}

/** Such as "Firefox · Linux", or else the header as it came. */
export const describeUserAgent = (header: string): string =>
  [BROWSERS, SYSTEMS]
    .flatMap((known) => Object.entries(known).find(([, pattern]) => pattern.test(header))?.[0] ?? [])
    .join(' · ') || header
