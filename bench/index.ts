import { cpus } from 'node:os'
import { benchDesk } from './desk.ts'
import { benchDirectory } from './directory.ts'
import { benchFaults } from './faults.ts'
import { benchImport } from './import.ts'
import { benchProcess } from './process.ts'
import { benchScripts } from './scripts.ts'
import { benchSearch } from './search.ts'
import { openStage, type Stage } from './stage.ts'
import { benchWhois } from './whois.ts'

const BENCHMARKS: Record<string, (stage: Stage) => Promise<void>> = {
  import: benchImport,
  process: benchProcess,
  desk: benchDesk,
  faults: benchFaults,
  whois: benchWhois,
  search: benchSearch,
  scripts: benchScripts,
  directory: benchDirectory,
}

const asked = process.argv.slice(2)
const unknown = asked.filter((name) => !(name in BENCHMARKS))
if (unknown.length > 0) {
  console.error(`No benchmark ${unknown.join(', ')}. There are: ${Object.keys(BENCHMARKS).join(', ')}`)
  process.exit(2)
}

console.log(`${cpus().length} cores (${cpus()[0]?.model}), Node ${process.version}, embedded PostgreSQL`)
for (const [name, run] of Object.entries(BENCHMARKS)) {
  if (asked.length > 0 && !asked.includes(name)) continue
  console.log(`\n== ${name}`)
  const stage = await openStage()
  await run(stage).finally(() => stage.close())
}
