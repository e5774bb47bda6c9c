import { defineParser, linesOf, unreadable } from 'regdesk/sdk'

/**
 * Reads files like this one:
 *
 *     TILL 1000000005/9999 CZK
 *     2026-03-02 1210.00 1001
 *     END
 */
export const till = defineParser({
  format: 'till',
  recognises: (head) => head.startsWith('TILL '),

  async *read({ text }) {
    for await (const { number: line, text: content } of linesOf(text())) {
      const [first = '', second = '', third] = content.split(' ')
      if (first === 'END') return
      if (first === 'TILL') yield { kind: 'statement', account: second, currency: third }
      else yield { kind: 'entry', line, date: first, amount: second, variableSymbol: third }
    }
    unreadable(null, 'The file is cut short: it has no END')
  },
})
