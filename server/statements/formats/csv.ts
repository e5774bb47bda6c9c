import { defineParser } from '../parser.ts'
import { delimitedTables } from '../table/delimited.ts'
import { readTable } from '../table/read-table.ts'

export const csv = defineParser({
  format: 'csv',
  recognises: (head) =>
    !/^\s*([<{[]|%PDF)|<(html|body)\b/i.test(head) &&
    head.split('\0').length < 2 + head.length / 200 &&
    /[;,\t|]/.test(head),
  read: (input) => readTable(delimitedTables(input.text), input),
})
