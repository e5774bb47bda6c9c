import { Tokenizer, TokenParser, TokenType } from '@streamparser/json'
import { enforce } from '../platform/file-limits.ts'
import { messageOf, Refusal } from '../platform/refusal.ts'
import { unreadable } from '../platform/text/unreadable.ts'
import { withoutExponent } from './spelling/amounts.ts'

interface JsonRecord {
  /** Its name in its object, or its index in its list. */
  key: string | number | undefined
  value: unknown
  line: number
}

class LiteralTokenizer extends Tokenizer {
  literal = ''

  protected override parseNumber(literal: string): number {
    this.literal = literal
    return 0
  }
}

/** Yields the values at the given paths as they close. Numbers come as strings, with all their digits. */
export async function* jsonRecords(text: AsyncIterable<string>, paths: string[]): AsyncIterable<JsonRecord> {
  const tokenizer = new LiteralTokenizer()
  const parser = new TokenParser({ paths, keepStack: false })
  const ready: JsonRecord[] = []
  const count = { line: 1, depth: 0, sinceToken: 0, sinceRecord: 0 }

  tokenizer.onToken = ({ token, value }) => {
    if (token === TokenType.LEFT_BRACE || token === TokenType.LEFT_BRACKET) enforce('nesting', ++count.depth)
    if (token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET) count.depth--
    enforce('entrySize', ++count.sinceRecord)
    count.sinceToken = 0
    parser.write(
      token === TokenType.NUMBER
        ? { token: TokenType.STRING, value: withoutExponent(tokenizer.literal) }
        : { token, value },
    )
  }
  parser.onValue = ({ key, value }) => {
    ready.push({ key, value, line: count.line })
    count.sinceRecord = 0
  }

  for await (const piece of text) {
    for (const part of piece.split(/(?<=\n)/)) {
      enforce('lineLength', (count.sinceToken += part.length))
      try {
        tokenizer.write(part)
      } catch (error) {
        if (error instanceof Refusal) throw error
        unreadable(count.line, `Not valid JSON (${messageOf(error).slice(0, 80)})`)
      }
      if (part.endsWith('\n')) count.line++
    }
    yield* ready.splice(0)
  }
  if (!parser.isEnded) unreadable(count.line, 'The file is cut short')
}
