import { defineParser } from '../parser.ts'
import { readTable } from '../table/read-table.ts'
import { sheetsOf } from '../table/workbook.ts'
import { openZip } from '../zip.ts'

export const xlsx = defineParser({
  format: 'xlsx',
  // Any other ZIP has been unpacked before a parser is looked for.
  recognises: (head) => head.startsWith('PK\x03\x04'),

  async *read(input) {
    const zip = await openZip(input.file)
    try {
      yield* readTable(await sheetsOf(zip), input)
    } finally {
      zip.close()
    }
  },
})
