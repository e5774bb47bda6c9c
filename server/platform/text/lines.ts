import { refuse } from '../refusal.ts'

export const LONGEST_LINE = 1024 * 1024

export interface Line {
  number: number
  text: string
  /** False for a last line with no line break, which may have been cut. */
  ended: boolean
}

/** Splits on LF, CRLF and CR, wherever the pieces happen to be cut. */
export async function* linesOf(pieces: AsyncIterable<string>, longest = LONGEST_LINE): AsyncIterable<Line> {
  let number = 0
  let rest = ''
  let afterReturn = false
  const checked = (text: string): string =>
    text.length <= longest
      ? text
      : refuse(
          'LIMIT_EXCEEDED',
          `line ${number + 1} is past the limit of ${longest.toLocaleString('en')} characters`,
        )

  for await (const piece of pieces) {
    if (!piece) continue
    const lines = (rest + (afterReturn && piece.startsWith('\n') ? piece.slice(1) : piece)).split(
      /\r\n|\r|\n/,
    )
    afterReturn = piece.endsWith('\r')
    rest = lines.pop() ?? ''
    for (const text of lines) yield { text: checked(text), number: ++number, ended: true }
    checked(rest)
  }
  if (rest) yield { text: rest, number: ++number, ended: false }
}
