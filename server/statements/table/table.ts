export interface Row {
  line: number
  /** Trimmed. A row has at least one that is not empty. */
  cells: string[]
  /** The cells that a workbook holds as numbers, which always have a dot for their decimal mark. */
  numeric?: boolean[]
  /** The text ends in this row, with no line break. */
  unended?: boolean
}

/** One way to see a file as rows: a sheet of a workbook, or a text cut at one of the possible separators. */
export interface Table {
  sheet?: string
  /** Each call starts again from the top. They come in batches, as one at a time would be slow. */
  rows(): AsyncIterable<Row[]>
}

export async function firstRows(table: Table, count: number): Promise<Row[]> {
  let rows: Row[] = []
  for await (const batch of table.rows()) {
    rows = rows.concat(batch)
    if (rows.length >= count) break
  }
  return rows.slice(0, count)
}

export const filledCount = ({ cells }: Row): number => cells.filter(Boolean).length
