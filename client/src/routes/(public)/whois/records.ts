import type { MatchFragment } from '$lib/api/generated.ts'

export type RecordType = MatchFragment['__typename']

/** A type as it stands in paths and in the keys of texts. */
export const slugOf = (type: RecordType): Lowercase<RecordType> => type.toLowerCase() as Lowercase<RecordType>

export const recordPath = (type: RecordType, handle: string): string =>
  `/whois/${slugOf(type)}/${encodeURIComponent(handle)}`

export function titleOf(match: MatchFragment): string {
  if (match.__typename === 'Domain') return match.unicodeName
  return match.__typename === 'Registrar' ? match.tradeName : match.handle
}
