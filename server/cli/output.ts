export interface OutputOptions {
  json?: boolean
}

/** Prints a command's result: one JSON value with `--json`, words otherwise. */
export function printResult({ json }: OutputOptions, value: object, words: string): void {
  console.log(json ? JSON.stringify(value) : words)
}

export function printWarnings(source: string, warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`Warning: ${source}: ${warning}`)
}

/** Columns padded to their widest cell, those in `right` aligned right. */
export function formatTable(rows: readonly string[][], right: readonly number[] = []): string {
  const widths = rows.reduce<number[]>(
    (most, row) => row.map((cell, index) => Math.max(most[index] ?? 0, cell.length)),
    [],
  )
  const pad = (cell: string, index: number): string =>
    cell[right.includes(index) ? 'padStart' : 'padEnd'](widths[index] ?? 0)
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n')
}
