import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { whileServing } from './serving.ts'
import { median, regdesk, secondsOf, type Stage } from './stage.ts'

const TIMES = 15
const MANY = 10_000

const SOURCE = `
import { defineScript } from 'regdesk/sdk'

export const trivial = defineScript({ run: ({ log }) => log.info('first') })

export const large = defineScript({
  async run({ db, log }) {
    for (let n = 0; n < ${MANY}; n++) {
      await db.organization.create({ data: { name: 'Organisation ' + n } })
      log.success('Added **' + n + '**')
    }
  },
})`

export async function benchScripts(stage: Stage): Promise<void> {
  const url = await stage.freshDatabase()
  const folder = join(stage.folder, 'scripts')
  mkdirSync(folder)
  writeFileSync(join(folder, 'bench.ts'), SOURCE)
  const { token } = (await regdesk(url, 'keys', 'create', '--name', 'bench', '--role', 'admin')).result

  await whileServing(url, measure, {
    worker: true,
    env: { REGDESK_SCRIPTS: folder, REGDESK_DATA: stage.folder },
  })

  async function measure({ address }: { address: string }): Promise<void> {
    const send = (query: string, accept = 'application/json'): Promise<Response> =>
      fetch(`${address}/graphql`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', accept, authorization: `Bearer ${String(token)}` },
        body: JSON.stringify({ query }),
      })

    /** Seconds from the mutation to the first line, and to the end. */
    async function run(name: string): Promise<{ id: string; first: number; end: number }> {
      const started = performance.now()
      const answer = await (
        await send(`mutation { runScript(input: { script: "bench.${name}", commit: false }) { run { id } } }`)
      ).text()
      const id = /"id":"(\d+)"/.exec(answer)?.[1] ?? assert.fail(answer)
      const { body } = await send(
        `subscription { scriptRunUpdates(id: ${id}) { run { status } lines { message } } }`,
        'text/event-stream',
      )
      let [first, heard] = [0, '']
      for await (const piece of body?.pipeThrough(new TextDecoderStream()) ?? []) {
        if (piece.includes('"message"')) first ||= performance.now()
        heard += piece
      }
      assert.match(heard, /SUCCEEDED/)
      return { id, first: (first - started) / 1000, end: (performance.now() - started) / 1000 }
    }

    const show = (label: string, seconds: number[]): void =>
      console.log(
        `${label.padEnd(44)} median ${median(seconds).toFixed(2)} s, worst ${Math.max(...seconds).toFixed(2)} s`,
      )
    show('First line, when the file is new', [(await run('trivial')).first])
    const [bare, firsts]: [number[], number[]] = [[], []]
    for (let n = 0; n < TIMES; n++) {
      bare.push(await secondsOf(() => promisify(execFile)(process.execPath, ['-e', '0'])))
      firsts.push((await run('trivial')).first)
    }
    show('Baseline: an empty Node process', bare)
    show('First line', firsts)

    const { id, end } = await run('large')
    show(`${MANY.toLocaleString('en')} changes and lines, to the end`, [end])
    const page = `{ scriptRun(id: ${id}) { log(first: 100, after: "9000") { totalCount nodes { message } }
      changes(first: 100, after: "9000") { totalCount nodes { title fields { name after } } } } }`
    const times = []
    for (let n = 0; n < TIMES; n++)
      times.push(
        await secondsOf(async () =>
          assert.match(await (await send(page)).text(), new RegExp(`"changes":{"totalCount":${MANY}`)),
        ),
      )
    show('A page of each', times)
  }
}
