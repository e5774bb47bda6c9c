import { realpath } from 'node:fs/promises'
import { resolve, sep } from 'node:path'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { parse } from 'csv-parse/sync'
import { messageOf } from '../../platform/refusal.ts'
import { openFile, type SourceFile } from '../../platform/source-file.ts'
import { openText } from '../../platform/text/encoding.ts'
import type { ScriptFile } from '../vars.ts'

const textOf = async (file: SourceFile): Promise<string> => text((await openText(file))())

export async function scriptFile(name: string, bytes: Buffer): Promise<ScriptFile> {
  const decoded = await textOf({ name, size: bytes.length, bytes: () => Readable.from([bytes]) })
  return { name, bytes, text: decoded, rows: () => rowsOf(decoded) }
}

function rowsOf(whole: string): string[][] {
  const [hint = '', named] = /^sep=(.)\r?\n/i.exec(whole) ?? []
  const sample = whole.slice(0, 10_000).replace(/"[^"]*"/g, '')
  const [commonest] = [',', ';', '\t'].sort((a, b) => sample.split(b).length - sample.split(a).length)
  const rows = parse(whole.slice(hint.length), {
    delimiter: named ?? commonest,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
  })
  return rows.map((cells) => cells.map((cell) => cell.trim())).filter((cells) => cells.some(Boolean))
}

/** Links are followed first, so that none leads out of the folder. */
export async function loadData(folder: string, path: string, format: 'json' | 'yaml'): Promise<unknown> {
  const root = await realpath(folder)
  const asked = resolve(root, path)
  const real = await realpath(asked).catch(() => asked)
  if (!real.startsWith(root + sep)) throw new Error(`${path} is outside the scripts folder`)
  const content = await textOf(await openFile(real))
  try {
    return format === 'json' ? JSON.parse(content) : (await import('yaml')).parse(content)
  } catch (cause) {
    throw new Error(`${path}: ${messageOf(cause)}`, { cause })
  }
}
