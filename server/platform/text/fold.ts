const WITHOUT_DECOMPOSITION: Record<string, string> = { ß: 'ss', ł: 'l', ø: 'o', đ: 'd', æ: 'ae', œ: 'oe' }

/** Lower case and without accents, for comparing and searching. */
export function fold(text: string): string {
  const lower = text.toLowerCase()
  if (/^\p{ASCII}*$/u.test(lower)) return lower
  return lower.normalize('NFKD').replace(/[\p{M}ßłøđæœ]/gu, (letter) => WITHOUT_DECOMPOSITION[letter] ?? '')
}

/** Folded, with only its letters and digits. */
export const squeeze = (text: string): string => fold(text).replace(/[^\p{L}\d]/gu, '')
