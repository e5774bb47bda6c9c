import { codeOf } from '../../platform/refusal.ts'
import { openFile } from '../../platform/source-file.ts'
import { dumpAll } from '../load/dump.ts'
import { loadFiles } from '../load/load.ts'
import { asOperator } from '../operator.ts'
import { printResult, type OutputOptions } from '../output.ts'
import { withProgress } from '../progress.ts'

export async function load(paths: string[], options: OutputOptions): Promise<void> {
  const files = await Promise.all(paths.map((path) => openFile(path)))
  const warnings: string[] = []
  const tally = await asOperator((operator) =>
    withProgress((onProgress) =>
      loadFiles(operator, files, { onProgress, onWarning: (text) => warnings.push(text) }),
    ),
  )
  for (const warning of warnings) console.error(`Warning: ${warning}`)
  const counts = Object.entries(tally).filter(([outcome, count]) => outcome !== 'deleted' || count > 0)
  printResult(options, tally, counts.map(([outcome, count]) => `${count} ${outcome}`).join(', '))
}

export async function dump(): Promise<void> {
  // A failed write is reported through its callback.
  process.stdout.on('error', () => {})
  const write = (text: string): Promise<void> =>
    new Promise((resolve, reject) =>
      process.stdout.write(text, (error) => (error ? reject(error) : resolve())),
    )
  await asOperator((operator) => dumpAll(operator, write)).catch((error: unknown) => {
    // Whoever pipes it into `head` has seen enough.
    if (codeOf(error) !== 'EPIPE') throw error
  })
}
