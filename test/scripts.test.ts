import { symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { finishAbandonedRuns } from '../server/scripts/finish.ts'
import { run as runCommand, runJson, start as startCommand } from './support/command.ts'
import { scratchFolder } from './support/files.ts'
import { addPerson } from './support/organizations.ts'
import { errorsOf } from './support/registry.ts'
import { openScripts, RUN_SCRIPT, snapshot } from './support/scripts.ts'

const OWN_RECORD = /^(script_|secrets|api_keys|_private_jobs)/
const script = (name, body, rest = '') =>
  `export const ${name} = defineScript({ ${rest} async run({ data, db, log, graphql, ...more }) { ${body} } })\n`
const ADD_ZONE = `await db.zone.create({ data: { name: 'z' + Math.floor(Math.random() * 1e9) } }); log.info('added');`
const isAlive = (pid) => {
  try {
    return process.kill(pid, 0)
  } catch {
    return false
  }
}

describe('scripts', () => {
  it('are listed by module, beside files that are broken, and picked up when they or their siblings change', async () => {
    const { admin, write, run } = await openScripts({
      'good.ts': `import { greeting } from './shared.ts'\nexport const name = 'Good ones'\n${script('greet', 'return greeting')}`,
      'shared.ts': `export const greeting: string = 'hello'`,
      'exits.ts': 'process.exit(0)',
      'spins.ts': 'for (;;);',
      'syntax.ts': 'export const = 1',
      'waits.ts': 'await new Promise(() => {})',
    })
    const { scriptModules } = await admin.data(
      '{ scriptModules { name error scripts { id name commitDefault } } }',
    )
    expect(scriptModules).toEqual([
      { name: 'exits', error: 'It exited with the code 0 while it was loaded', scripts: [] },
      { name: 'Good ones', error: null, scripts: [{ id: 'good.greet', name: 'greet', commitDefault: true }] },
      { name: 'spins', error: 'It did not load within 5 s', scripts: [] },
      { name: 'syntax', error: expect.stringMatching(/Unexpected token[^]*syntax.ts:2/), scripts: [] },
      { name: 'waits', error: 'It did not load within 5 s', scripts: [] },
    ])
    expect((await run('good.greet')).output).toBe('hello')
    write('shared.ts', `export const greeting = 'ahoj'`)
    expect((await run('good.greet')).output).toBe('ahoj')
    expect(await errorsOf(admin, 'runScript', { script: 'syntax.x' })).toEqual(['BROKEN_SCRIPT script'])
  })

  it('list what a dry run would create, change and delete, and leave every table as it was', async () => {
    const body = `
      await db.$transaction([db.zone.create({ data: { name: 'test' } })])
      await db.$transaction((inner) => inner.contact.delete({ where: { handle: 'LONE' } }))
      await graphql('mutation ($name: String!) { transferDomain(input: { name: $name, registrar: "REG-B" }) { __typename } }', { name: data.domain.name })
      await graphql('mutation { inviteMember(input: { organizationId: 1, email: "x@example.org" }) { __typename } }')
      await graphql('mutation { processPayments(input: {}) { __typename } }')
      let [isRefused, added] = [false, 0]
      graphql('mutation { deleteContact(input: { handle: "ANNA" }) { __typename } }').catch(() => (isRefused = true))
      while (!isRefused) await db.organization.create({ data: { name: 'Meanwhile ' + added++ } })
      const lost = added - (await db.organization.count({ where: { name: { startsWith: 'Meanwhile' } } }))
      more.progress(3, 4)
      return { lost, commit: more.commit, by: more.request, zones: await db.zone.count() }`
    const api = await openScripts({
      'm.ts': script(
        'all',
        body,
        `vars: { domain: vars.object({ type: 'domain', filter: { registrar: 'REG-A' } }) },`,
      ),
    })
    await api.receive({})
    expect(
      await errorsOf(api.admin, 'runScript', { script: 'm.all', data: { domain: 'b.example', other: 1 } }),
    ).toEqual(['INVALID data.other', 'NOT_FOUND data.domain'])
    const before = await snapshot(api.db, OWN_RECORD)
    const dry = await api.run('m.all', { data: { domain: 'A.example.' }, commit: false })
    expect(dry).toMatchObject({
      status: 'SUCCEEDED',
      committed: false,
      progress: 0.75,
      inputs: { domain: 'a.example' },
      output: { lost: 0, commit: false, by: { user: { name: 'admin' }, address: '127.0.0.1' }, zones: 2 },
      said: 'This was a dry run. Everything was rolled back.',
    })
    const summary = ({ changes }) =>
      changes.nodes.map(({ action, entity, title }) => `${action} ${entity} ${title}`)
    expect(summary(dry).slice(0, 4)).toEqual([
      'CREATE zones test',
      'DELETE contacts LONE',
      'UPDATE domains a.example',
      'CREATE mails null',
    ])
    expect(summary(dry)).toEqual(
      expect.arrayContaining(['CREATE invoices A2026-1-000001', 'UPDATE payments null']),
    )
    expect(dry.changes.nodes[2].fields).toContainEqual({ name: 'registrar', before: 'REG-A', after: 'REG-B' })
    expect(await snapshot(api.db, OWN_RECORD)).toEqual(before)
    expect((await snapshot(api.db))._private_jobs).not.toContain('mailId')

    const real = await api.run('m.all', { data: dry.inputs })
    expect([real.committed, summary(real)]).toEqual([true, summary(dry)])
    expect([await api.credits(), await api.check()]).toEqual([{ 'REG-A': '1000.00' }, []])
    expect(
      await api.db.change.findFirst({ where: { entity: 'zones' }, orderBy: { id: 'desc' } }),
    ).toMatchObject({ via: `script:m.all #${real.id}` })
  })

  it('roll everything back however they end badly, and keep the log', async () => {
    const endings = {
      throws: [
        `throw new Error('Boom', { cause: new Error('Spark') })`,
        'FAILED',
        /Error: Boom\n\s+at .*m\.ts:2.*\nCaused by: Spark/,
      ],
      refused: [
        `await graphql('mutation { deleteContact(input: { handle: "ANNA" }) { __typename } }')`,
        'FAILED',
        /still uses the contact ANNA/,
      ],
      swallows: [
        `await db.zone.create({ data: { name: 'example' } }).catch(() => {})`,
        'FAILED',
        /transaction is aborted/,
      ],
      hurries: [
        `['x', 'y'].forEach(async (name) => await db.zone.create({ data: { name } }))`,
        'FAILED',
        /Await each/,
      ],
      commits: [
        `await db.$executeRawUnsafe("BEGIN; INSERT INTO zones (name) VALUES ('pasted'); COMMIT;")`,
        'FAILED',
        /may not end the run's transaction/,
      ],
      persists: [
        'await db.$executeRaw`ROLLBACK`.catch(() => {}); await db.zone.create({ data: { name: "after" } }).catch(() => {})',
        'FAILED',
        /may not end the run's transaction/,
      ],
      escapes: [
        `await db.$executeRawUnsafe("ROLLBACK; INSERT INTO zones (name) VALUES ('escaped')")`,
        'FAILED',
        /may not end the run's transaction/,
      ],
      restarts: [
        `await db.$executeRawUnsafe("ROLLBACK; BEGIN; INSERT INTO zones (name) VALUES ('again'); COMMIT")`,
        'FAILED',
        /read-only transaction/,
      ],
      exits: ['process.exit(0)', 'FAILED', /exited with the code 0/],
      hogs: ['const all = []; for (;;) all.push(Buffer.alloc(2 ** 27, 1))', 'FAILED', /out of memory/],
      sleeps: ['await db.$executeRaw`SELECT pg_sleep(600)`', 'TIMED_OUT', /time limit of 6 s/],
    }
    const began = new Date()
    const source = Object.entries(endings).map(([name, [body]]) =>
      script(name, ADD_ZONE + body, name === 'sleeps' ? 'timeLimitSeconds: 6,' : ''),
    )
    const api = await openScripts({ 'm.ts': source.join('') })
    const before = await snapshot(api.db, OWN_RECORD)
    const sleeping = api.run('m.sleeps')
    for (const [name, [, status, cause]] of Object.entries(endings)) {
      const run = await (name === 'sleeps' ? sleeping : api.run(`m.${name}`))
      expect(run, name).toMatchObject({
        status,
        committed: false,
        said: expect.stringMatching(/^added\n[^]*Everything was rolled back\.$/),
      })
      expect(run.said).toMatch(cause)
      if (name === 'throws') expect(run.changes.nodes).toHaveLength(1)
    }
    expect(await snapshot(api.db, OWN_RECORD)).toEqual(before)
    expect(
      await api.db
        .$queryRaw`SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND application_name LIKE 'regdesk script%'`,
    ).toEqual([])
    expect(await api.db.scriptLine.count({ where: { at: { lt: began } } })).toBe(0)
  })

  it('stream their log while they spin, leave the API free, and can be cancelled', async () => {
    const api = await openScripts({ 'm.ts': script('spin', `${ADD_ZONE} for (;;);`) })
    const id = await api.start('m.spin')
    const stream = await api.admin.send(
      `subscription { scriptRunUpdates(id: ${id}) { run { status } lines { message } } }`,
      {},
      { accept: 'text/event-stream' },
    )
    let heard = ''
    for await (const piece of stream.body.pipeThrough(new TextDecoderStream())) {
      heard += piece
      if (!piece.includes('added')) continue
      expect((await api.guest.data('{ zones { name } }')).zones).toHaveLength(1)
      expect(await errorsOf(await api.as('viewer'), 'cancelScriptRun', { id })).toEqual(['FORBIDDEN'])
      expect(await errorsOf(api.admin, 'cancelScriptRun', { id })).toEqual([])
    }
    // The last line may come with the last status, or an update before it.
    expect(heard).toMatch(/"RUNNING"[^]*added(?=[^]*"CANCELLED")[^]*rolled back/)
    expect([await api.db.zone.count(), await errorsOf(api.admin, 'cancelScriptRun', { id })]).toEqual([
      1,
      ['ALREADY_FINISHED id'],
    ])
    expect(
      await (
        await api.outsider.send(
          `subscription { scriptRunUpdates(id: ${id}) { lines { message } } }`,
          {},
          { accept: 'text/event-stream' },
        )
      ).text(),
    ).toMatch(/^(?![^]*added)[^]*FORBIDDEN/)
  })

  it('stop streaming to whoever loses their key, session, account or grant', async () => {
    const api = await openScripts({ 'm.ts': script('s', '') }, { worker: false })
    const id = await api.start('m.s')
    const service = await api.as('viewer')
    const people = []
    for (const name of ['left', 'disabled', 'demoted', 'stays'])
      people.push(await addPerson(api, name, { roles: ['viewer'] }))
    const [left, disabled, demoted] = people
    const streams = await Promise.all(
      [service, ...people].map((client) =>
        client.send(
          `subscription { scriptRunUpdates(id: ${id}) { run { status } } }`,
          {},
          { accept: 'text/event-stream' },
        ),
      ),
    )
    const heard = streams.map(async (stream) => (await stream.text()).match(/(?<="(status|code)":")\w+/g))

    await api.db.apiKey.updateMany({ where: { name: 'viewer' }, data: { revokedAt: new Date() } })
    await api.db.session.deleteMany({ where: { userId: left.id } })
    await api.db.user.update({ where: { id: disabled.id }, data: { disabled: true } })
    await api.db.user.update({ where: { id: demoted.id }, data: { roles: [] } })
    expect(await Promise.all(heard.slice(0, 4))).toEqual([
      ...Array(3).fill(['QUEUED', 'UNAUTHENTICATED']),
      ['QUEUED', 'FORBIDDEN'],
    ])
    await errorsOf(api.admin, 'cancelScriptRun', { id })
    expect(await heard[4]).toContain('CANCELLED')
  })

  it('die with their worker, are marked failed, and are not run again', async () => {
    const api = await openScripts(
      { 'm.ts': script('spin', `${ADD_ZONE} log.info(String(process.pid)); for (;;);`) },
      { worker: false },
    )
    const worker = startCommand(['worker'], {
      DATABASE_URL: api.url,
      REGDESK_SCRIPTS: api.folder,
      REGDESK_DATA: scratchFolder(),
    })
    const id = await api.start('m.spin')
    await expect.poll(async () => (await api.read(id)).log.totalCount).toBe(2)
    const pid = Number((await api.read(id)).log.nodes[1].message)
    await worker.stop('SIGKILL')
    await expect.poll(() => isAlive(pid)).toBe(false)
    await api.db.scriptRun.updateMany({ data: { heartbeatAt: new Date(0) } })
    await finishAbandonedRuns(api.db)
    await api.db.$executeRaw`UPDATE graphile_worker._private_jobs SET locked_at = NULL, locked_by = NULL`
    await api.startWorker()
    await expect.poll(async () => (await snapshot(api.db))._private_jobs).not.toContain(`runId`)
    expect(await api.read(id)).toMatchObject({
      status: 'FAILED',
      said: `added\n${pid}\nIts worker died. Everything was rolled back.`,
    })
  })

  it('keep passwords and files encrypted and only for the run, and out of schedules', async () => {
    const variables = `vars: { key: vars.string({ widget: 'password' }), file: vars.file({ required: false }) },`
    const body = `log.info('It is ' + data.key); console.log(data); return [{ [data.key]: data.key }, data.key.length, data.file.rows()]`
    const api = await openScripts(
      { 'm.ts': script('secret', body, variables) + script('plain', '') },
      { worker: false },
    )
    const mutation = `mutation ($file: JSON) { runScript(input: { script: "m.secret", data: { key: "hunter2\\\\\\"!", file: $file } }) { run { id } } }`
    const { data } = await (
      await api.admin.upload(
        mutation,
        iconv.encode('sep=;\r\nPříliš; žluťoučký,kůň\r\n;\r\n', 'windows-1250'),
        'list.csv',
      )
    ).json()
    const stored = async () => JSON.stringify(await snapshot(api.db))
    expect(await stored()).not.toMatch(new RegExp(`hunter2|${Buffer.from('hunter2').toString('hex')}`))
    await api.startWorker()
    expect(await api.finished(data.runScript.run.id)).toMatchObject({
      inputs: { file: 'list.csv' },
      output: [{ '••••••': '••••••' }, 10, [['Příliš', 'žluťoučký,kůň']]],
    })
    expect(await stored()).not.toContain('hunter2')
    expect(await api.db.scriptRun.count({ where: { sealed: { not: null } } })).toBe(0)

    const schedule = (input) =>
      errorsOf(api.admin, 'createSchedule', {
        name: input.script,
        cron: '0 0 1 1 *',
        document: RUN_SCRIPT,
        variables: { input },
      })
    expect([
      await schedule({ script: 'm.secret', data: { key: 'x' } }),
      await schedule({ script: 'm.plain' }),
    ]).toEqual([['INVALID document'], []])
    const { response } = await api.executor.execute(
      api.call,
      await api.db.schedule.findUnique({ where: { name: 'm.plain' } }),
    )
    expect((await api.finished(response.data.runScript.run.id)).status).toBe('SUCCEEDED')
  })

  it('take an idempotency key again only with the same content of a file', async () => {
    const api = await openScripts(
      { 'm.ts': script('s', '', 'vars: { file: vars.file() },') },
      { worker: false },
    )
    const mutation = `mutation ($file: JSON) {
      runScript(input: { script: "m.s", data: { file: $file }, idempotencyKey: "once" }) { run { id } errors { code } }
    }`
    const send = async (content) =>
      (await (await api.admin.upload(mutation, content, 'list.csv')).json()).data.runScript
    const first = { run: { id: '1' }, errors: [] }
    expect([await send('a.example'), await send('a.example'), await send('b.example')]).toEqual([
      first,
      first,
      { run: null, errors: [{ code: 'IDEMPOTENCY_KEY_REUSED' }] },
    ])
  })

  it('read data files of their folder only, and have their log and output cut at the limits', async () => {
    const outside = join(scratchFolder(), 'outside.json')
    writeFileSync(outside, '1')
    const body = `
      const tries = await Promise.allSettled([more.loadJson('a.json'), more.loadYaml('b.yaml'), more.loadJson('link.json'), more.loadJson('../x.json'), more.loadJson(${JSON.stringify(outside)})])
      log.info(JSON.stringify(tries.map((each) => each.value ?? each.reason.message.includes('outside the scripts folder'))))
      log.info('\\0' + 'x'.repeat(20000))
      log.info(String((await import('node:child_process')).spawn('sleep', ['60'], { detached: true, stdio: 'inherit' }).pid))
      for (let n = 0; n < 60000; n++) log.debug('line')
      return 'y'.repeat(2 ** 21)`
    const api = await openScripts({
      'm.ts': script('s', body),
      'a.json': '\ufeff{"a": 1}',
      'b.yaml': 'b: [no, 2]',
    })
    symlinkSync(outside, join(api.folder, 'link.json'))
    const { log, output, status } = await api.run('m.s')
    // The run has not waited for what it left behind.
    expect(process.kill(Number(log.nodes[2].message))).toBe(true)
    expect(JSON.parse(log.nodes[0].message)).toEqual([{ a: 1 }, { b: ['no', 2] }, true, true, true])
    expect([status, log.nodes[1].message.length, log.totalCount, output.length]).toEqual([
      'SUCCEEDED',
      10_002,
      50_001,
      2 ** 20,
    ])
  })

  it('are seen and run by grant, for a module or a script, and call the API as their user', async () => {
    const pick = script(
      'pick',
      `await graphql('{ payments { totalCount } }')`,
      `vars: { contact: vars.object({ type: 'contact', required: false }) },`,
    )
    const api = await openScripts({ 'a.ts': pick + script('other', ''), 'b.ts': script('s', '') })
    const user = await addPerson(api, 'user', { member: 1, isAdmin: true })
    await api.db.grant.create({ data: { userId: user.id, path: 'scripts.a.pick', actions: ['run'] } })
    const seen = async (client) =>
      (await client.data('{ scripts { id canRun source runs { totalCount } } }')).scripts.map((each) =>
        [each.id, each.canRun, Boolean(each.source), each.runs.totalCount].join(),
      )
    const theirs = await api.start('a.pick')
    expect(await seen(user)).toEqual(['a.pick,true,false,0'])
    expect(await seen(await api.as('viewer'))).toEqual([
      'a.other,false,true,0',
      'a.pick,false,true,1',
      'b.s,false,true,0',
    ])
    expect(await user.data(`{ scriptRun(id: ${theirs}) { id } }`)).toEqual({ scriptRun: null })
    expect(await errorsOf(user, 'runScript', { script: 'a.other' })).toEqual(['FORBIDDEN'])
    expect(await errorsOf(user, 'runScript', { script: 'a.pick', data: { contact: 'BORIS' } })).toEqual([
      'NOT_FOUND data.contact',
    ])
    const input = { data: { contact: 'anna' }, idempotencyKey: 'once' }
    const run = await api.run('a.pick', input, user)
    expect(run.said).toContain('You lack the grant for Query.payments')
    expect([await api.start('a.pick', input, user), (await api.finished(theirs)).status]).toEqual([
      run.id,
      'SUCCEEDED',
    ])
  })

  it('do not start once the key that queued them is revoked', async () => {
    const api = await openScripts({ 'm.ts': script('add', ADD_ZONE) }, { worker: false })
    const [revoked, kept] = [await api.start('m.add', {}, await api.as('admin')), await api.start('m.add')]
    const { id } = await api.db.apiKey.findFirst({ orderBy: { id: 'desc' } })
    expect(await errorsOf(api.admin, 'revokeApiKey', { id })).toEqual([])
    await api.startWorker()
    expect(await api.finished(revoked)).toMatchObject({
      status: 'FAILED',
      said: 'The API key that started it has expired or been revoked. Everything was rolled back.',
    })
    expect([(await api.finished(kept)).status, await api.db.zone.count()]).toEqual(['SUCCEEDED', 2])
  })

  it('run from the command line with no worker, as the examples show', async () => {
    const api = await openScripts({}, { worker: false })
    const env = {
      DATABASE_URL: api.url,
      REGDESK_SCRIPTS: resolve('examples/scripts'),
      REGDESK_DATA: scratchFolder(),
    }
    const command = (id, data, ...flags) => ['scripts', 'run', id, '--data', JSON.stringify(data), ...flags]
    expect((await runJson(['scripts', 'list'], env)).modules.map(({ scripts }) => scripts.length)).toEqual([
      2, 1,
    ])

    const setUp = { handle: 'REG-C', name: 'Cedr', zones: ['example'], admin: 'c@example.org' }
    expect(await runJson(command('registrars.setUp', setUp, '--commit'), env)).toMatchObject({
      status: 'SUCCEEDED',
      output: { variableSymbol: '2003' },
    })
    const report = await runJson(command('domains.expiring', { days: 500, registrar: 'reg-b' }), env)
    expect(report).toMatchObject({
      committed: false,
      changes: [],
      output: expect.stringMatching(/^domain,expires,registrar\nb\.example,[\d-]+,REG-B$/),
    })

    const file = join(scratchFolder(), 'domains.csv')
    const move = async (text) => {
      writeFileSync(file, iconv.encode(text, 'utf16'))
      const { status, stdout } = await runCommand(
        command('domains.move', { file, from: 'REG-A', to: 'REG-C' }, '--commit', '--json'),
        env,
      )
      return [
        status,
        JSON.parse(stdout).status,
        /Left out[^"]*/.exec(stdout)?.[0],
        await api.db.domain.count({ where: { registrar: { handle: 'REG-C' } } }),
      ]
    }
    expect(await move('a.example\nb.example\n')).toEqual([1, 'FAILED', undefined, 0])
    expect(await move('No.\tDomain\n1\ta.example\n2\tžluťoučký.example\n')).toEqual([
      0,
      'SUCCEEDED',
      'Left out a row with no domain name: `No., Domain`',
      2,
    ])
    const refused = await runCommand(command('registrars.setUp', { handle: 'x' }, '--json'), env)
    expect([refused.status, refused.stderr.match(/^data\.\w+/gm)]).toEqual([
      1,
      ['data.handle', 'data.name', 'data.zones'],
    ])
    expect(JSON.parse(refused.stdout)).toMatchObject({
      status: 'FAILED',
      output: null,
      log: [],
      changes: [],
      errors: [{ field: 'data.handle' }, { field: 'data.name' }, { field: 'data.zones' }],
    })
  })
})
