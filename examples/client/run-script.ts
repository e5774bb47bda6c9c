// Starts a dry run of a script, and follows its log.
// REGDESK_URL=http://127.0.0.1:4000 API_KEY=… npx jiti run-script.ts zones.add '{"zone": "test"}'
import { createClient, graphql, type Json } from 'regdesk/client'

const regdesk = createClient({
  url: process.env.REGDESK_URL ?? 'http://127.0.0.1:4000',
  key: process.env.API_KEY,
})

const RUN = graphql(`
  mutation ($input: RunScriptInput!) {
    runScript(input: $input) {
      run {
        id
      }
      errors {
        message
      }
    }
  }
`)
const UPDATES = graphql(`
  subscription ($id: ID!) {
    scriptRunUpdates(id: $id) {
      lines {
        level
        message
      }
      run {
        status
        finishedAt
      }
    }
  }
`)

const [script = 'zones.add', data = '{}'] = process.argv.slice(2)
const { runScript } = await regdesk.request(RUN, {
  input: { script, data: JSON.parse(data) as Json, commit: false },
})
if (!runScript.run) throw new Error(runScript.errors[0]?.message)

const signal = AbortSignal.timeout(60_000)
for await (const update of regdesk.subscribe(UPDATES, { id: runScript.run.id }, { signal })) {
  const { lines, run } = update.scriptRunUpdates
  for (const { level, message } of lines) console.log(`${level}: ${message}`)
  if (run.finishedAt) console.log(run.status)
}
