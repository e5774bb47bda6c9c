import { openFile } from '../../platform/source-file.ts'
import { loadFiles } from '../load.ts'
import { asOperator } from '../operator.ts'
import { printResult, type OutputOptions } from '../output.ts'

export async function load(paths: string[], options: OutputOptions): Promise<void> {
  const files = await Promise.all(paths.map((path) => openFile(path)))
  const tally = await asOperator((operator) => loadFiles(operator, files))
  printResult(
    options,
    tally,
    `${tally.created} created, ${tally.updated} updated, ${tally.unchanged} unchanged`,
  )
}
