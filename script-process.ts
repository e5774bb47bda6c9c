import { runScriptProcess } from './server/cli/script-process.ts'

await runScriptProcess(async () => (await import('./schema/index.ts')).schema)
