import { defineParser } from '../parser.ts'
import { delimitedTables } from '../table/delimited.ts'
import { readTable } from '../table/read-table.ts'

export const csv = defineParser({
  format: 'csv',
  recognises: (head) =>
    !/^\s*([<{[]|%PDF)|<(html|body)\b/i.test(head) && !head.includes('\0') && /[;,\t|]/.test(head),
  read: (input) => readTable(delimitedTables(input.text), input),
})
