import { readSettings } from '../../platform/settings.ts'
import { openFile } from '../../platform/source-file.ts'
import { listStatementFile, type Listing } from '../../statements/listing.ts'
import type { TableOptions } from '../../statements/parser.ts'
import { loadConfig } from '../load-config.ts'
import { formatTable, printResult, printWarnings, type OutputOptions } from '../output.ts'

export async function paymentsRead(
  path: string,
  options: OutputOptions & Omit<TableOptions, 'profiles'>,
): Promise<void> {
  const file = await openFile(path)
  const listing = await listStatementFile(file, { ...options, ...(await loadConfig(readSettings())) })
  printWarnings(file.name, listing.warnings)
  printResult(options, listing, options.json ? '' : describe(listing))
}

function describe({ format, entries }: Listing): string {
  const rows = entries.map(({ date, amount, currency, variableSymbol, counterpartyName, message }) =>
    [date, amount, currency, variableSymbol, counterpartyName, message?.slice(0, 50)].map(
      (cell) => cell ?? '',
    ),
  )
  const table = formatTable([['Date', 'Amount', '', 'Symbol', 'Counterparty', 'Message'], ...rows], [1])
  return `${table}\n\n${entries.length} ${entries.length === 1 ? 'entry' : 'entries'}, read as ${format}`
}
