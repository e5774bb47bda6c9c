import type { Call } from '../../access/viewer.ts'
import { dumpDirectory } from '../../directory/load/dump.ts'
import { dumpObjects } from '../../registry/load/dump.ts'
import { LOAD_ORDER } from '../../registry/load/staging.ts'
import { LOADABLES } from './loadables.ts'

const asText = (lines: readonly object[]): string => lines.map((line) => `${JSON.stringify(line)}\n`).join('')

/** Hands `write` everything that a load can bring in, as it was at one moment. */
export async function dumpAll(outer: Call, write: (text: string) => Promise<void>): Promise<void> {
  await outer.db.$transaction(
    async (db) => {
      const call = { ...outer, db }
      for (const loadable of LOADABLES)
        await write(asText((await loadable.dump(call)).map((line) => ({ kind: loadable.kind, ...line }))))
      for (const type of LOAD_ORDER)
        for await (const batch of dumpObjects(call, type)) await write(asText(batch))
      for await (const batch of dumpDirectory(call)) await write(asText(batch))
    },
    { isolationLevel: 'RepeatableRead' },
  )
}
