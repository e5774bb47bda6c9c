import type { SourceFile } from '../platform/source-file.ts'
import { paymentsOf, type Entry } from './entry.ts'
import { readStatementFile, type ReadOptions } from './read.ts'

export interface Listing {
  format: string
  entries: Entry[]
  warnings: string[]
}

/** A whole file in memory, for looking at. Imports stream instead. */
export async function listStatementFile(file: SourceFile, options: ReadOptions): Promise<Listing> {
  const listing: Listing = { format: '', entries: [], warnings: [] }
  for await (const reading of readStatementFile(file, options)) {
    if (reading.kind === 'document') listing.format = reading.format
    if (reading.kind === 'booking')
      for (const entry of paymentsOf(reading.booking)) listing.entries.push(entry)
    if (reading.kind === 'warning') listing.warnings.push(reading.message)
    if (reading.kind === 'balances' && reading.balances.mismatch)
      listing.warnings.push(reading.balances.mismatch)
  }
  return listing
}
