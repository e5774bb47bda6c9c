import type { DirectoryRows } from '../../directory/load/rows.ts'
import { OWNED_TYPES } from '../../directory/records/records.ts'
import type { LoadFile } from '../../platform/load-file.ts'
import { messageOf, refuse } from '../../platform/refusal.ts'
import { linesOf } from '../../platform/text/lines.ts'
import { LOAD_ORDER, type Staging } from '../../registry/load/staging.ts'
import { LOADABLES, type Line } from './loadables.ts'

/** Leaves room for a certification's PDF. */
const LONGEST_LINE = 8 * 1024 * 1024

export async function readJsonLines(
  file: LoadFile,
  staging: Staging,
  directory: DirectoryRows,
  into: Line[],
): Promise<void> {
  for await (const { number, text } of linesOf(file.text(), LONGEST_LINE)) {
    if (!text.trim()) continue
    const place = { file: file.index, line: number }
    const read = async (): Promise<void> => {
      const { kind, ...fields } = parseObject(text.trim())
      const named = String(kind).trim().toLowerCase()
      const type = LOAD_ORDER.find((each) => each === named)
      if (type) return staging.add(type, place, fields)
      const owned = OWNED_TYPES.find((each) => each.toLowerCase() === named)
      if (owned) return directory.addLine(owned, place, fields)
      const loadable =
        LOADABLES.find((each) => each.kind.toLowerCase() === named) ??
        refuse(
          'INVALID',
          `Expected one of ${[...LOADABLES.map((each) => each.kind), ...LOAD_ORDER, ...OWNED_TYPES].join(', ')}`,
          'kind',
        )
      into.push({ place, loadable, fields })
    }
    await read().catch(staging.report.rejecting(place))
  }
}

function parseObject(text: string): Record<string, unknown> {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (error) {
    refuse('INVALID', `Not JSON (${messageOf(error)})`)
  }
  if (typeof value !== 'object' || !value || Array.isArray(value))
    refuse('INVALID', 'Expected one JSON object')
  return value as Record<string, unknown>
}
