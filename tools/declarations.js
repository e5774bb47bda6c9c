import { rmSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import ts from 'typescript'

const OUT = 'dist/types'

/**
 * Writes the declarations of `entries` and of what those refer to. tsc would write them for all that the code imports.
 * @type {(entries: string[]) => void}
 */
export function emitDeclarations(entries) {
  const { compilerOptions } = ts.readConfigFile('tsconfig.json', ts.sys.readFile).config
  const program = ts.createProgram(entries, {
    ...ts.convertCompilerOptionsFromJson(compilerOptions, '.').options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: '.',
    outDir: OUT,
  })
  rmSync(OUT, { recursive: true, force: true })
  const wanted = new Set(entries.map((entry) => resolve(entry)))
  for (const path of wanted) {
    const source = program.getSourceFile(path)
    if (!source) throw new Error(`A declaration refers to ${path}, which is not a source file`)
    const { diagnostics } = program.emit(source, (target, text) => {
      ts.sys.writeFile(target, text)
      for (const { fileName } of ts.preProcessFile(text).importedFiles)
        if (fileName.startsWith('.')) wanted.add(resolve(dirname(path), fileName))
    })
    if (diagnostics[0])
      throw new Error(`${path}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`)
  }
}
