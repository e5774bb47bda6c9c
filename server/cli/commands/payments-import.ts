import { importStatement, type ImportRequest } from '../../payments/import/import-statement.ts'
import { Refusal } from '../../platform/refusal.ts'
import { openFile, watched } from '../../platform/source-file.ts'
import { asOperator } from '../operator.ts'
import { printResult, printWarnings, type OutputOptions } from '../output.ts'
import { withProgress } from '../progress.ts'

type Options = OutputOptions & Omit<ImportRequest, 'file'>

/** Each file stands alone: a refused one fails the command, but does not keep the others out. */
export async function paymentsImport(paths: string[], options: Options): Promise<void> {
  const files = await Promise.all(paths.map((path) => openFile(path)))
  const total = { imported: 0, duplicates: 0, refused: 0 }
  await asOperator(async (operator) => {
    for (const file of files) {
      try {
        const { imported, duplicates, warnings } = await withProgress((report) =>
          importStatement(operator, { ...options, file: watched(file, (share) => report(file.name, share)) }),
        )
        printWarnings(file.name, warnings)
        total.imported += imported
        total.duplicates += duplicates
      } catch (error) {
        if (!(error instanceof Refusal)) throw error
        const unbalanced = error.problems[0]?.code === 'UNBALANCED'
        console.error(error.message + (unbalanced ? '. To import it anyway, add --accept-unbalanced' : ''))
        total.refused++
      }
    }
  })
  if (total.refused > 0) process.exitCode = 1
  if (total.refused < files.length)
    printResult(options, total, `${total.imported} imported, ${total.duplicates} duplicates`)
}
