import type { Language } from './language.ts'

/** Tells Excel that a file is UTF-8. */
export const BYTE_ORDER_MARK = '\ufeff'

export const CSV_TYPE = 'text/csv; charset=utf-8'

/** A spreadsheet would run a cell that starts like a formula, so such a one gets an apostrophe. */
export const textCell = (text: string | null): string =>
  text ? `"${text.replace(/^\s*[=+\-@＝＋－＠]|^[\t\r]/, "'$&").replaceAll('"', '""')}"` : ''

/** Finished cells, as a spreadsheet of that language expects them. */
export const csvLine = (cells: readonly string[], language: Language): string =>
  `${cells.join(language === 'cs' ? ';' : ',')}\r\n`
