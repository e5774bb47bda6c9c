import type { Dnskey, DsRecord, Host } from '../../registry/objects/dns.ts'
import type { Field } from '../definition.ts'
import { linesOf } from '../fields.ts'

// Lists of DNS data are edited as text, a line each, in the order of a zone file.

interface Spelling<Item> {
  spell: (item: Item) => string
  parse: (words: string[]) => unknown
}

/** Three numbers, and then text that may be split by spaces. A whole record may be pasted, up to its type. */
const record = <Item>(type: string, names: (keyof Item & string)[]): Spelling<Item> => ({
  spell: (item) => names.map((name) => item[name]).join(' '),
  parse(all) {
    const words = all.slice(all.findIndex((word) => word.toUpperCase() === type) + 1)
    return Object.fromEntries(
      names.map((name, index) => [name, index < 3 ? Number(words[index]) : words.slice(3).join('')]),
    )
  },
})

export const DS = record<DsRecord>('DS', ['keyTag', 'algorithm', 'digestType', 'digest'])
export const DNSKEY = record<Dnskey>('DNSKEY', ['flags', 'protocol', 'algorithm', 'key'])
export const HOST: Spelling<Host> = {
  spell: ({ name, addresses }) => [name, ...addresses].join(' '),
  parse: ([name, ...addresses]) => ({ name, addresses }),
}

export function asLines<Row, Item>(
  itemsOf: (row: Row) => Item[],
  { spell, parse }: Spelling<Item>,
): Partial<Field<Row>> {
  const show = (items: unknown): string => (items as Item[]).map(spell).join('\n')
  return {
    multiline: true,
    read: (row) => show(itemsOf(row)) || null,
    write: (text) => linesOf(text).map((line) => parse(line.split(/[\s,]+/))),
    trail: { show },
  }
}
