import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { describe, expect, it } from 'vitest'
import manifest from '../package.json'
import { runJson, start } from './support/command.ts'
import { hasSharedData, scratchFolder, sharedData } from './support/files.ts'
import { openProject } from './support/project.ts'

const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund']

const JOB = hasSharedData
  ? {
      setup: sharedData('first-run/setup.jsonl'),
      statement: sharedData('statements/csv/cz-ebanka-cznic-registrars.csv'),
      result: { processed: 140, deferred: 11 },
    }
  : {
      setup: resolve('examples/demo/setup.jsonl'),
      statement: resolve('examples/demo/statement.xml'),
      result: { processed: 8, deferred: 4 },
    }

const INTEGRATION = `import { createClient, graphql } from 'regdesk/client'
const regdesk = createClient({ url: process.argv[2]!, key: process.argv[3] })
const { registrar } = await regdesk.request(graphql('{ registrar(handle: "REG-KOMETA") { name } }'))
console.log(registrar?.name)`

/** A repository of the files as they are now, whether or not they are committed. */
function repositoryOfCheckout() {
  const folder = scratchFolder()
  const git = (...args) => execFileSync('git', [`--git-dir=${folder}`, ...args], { stdio: 'pipe' })
  git('init', '--bare')
  git('--work-tree=.', 'add', '--all')
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.org']
  git(...author, '--work-tree=.', 'commit', '--no-gpg-sign', '--no-verify', '--message=Test')
  return `git+${pathToFileURL(folder)}`
}

async function expectToWork({ folder, write, output, compile }) {
  const installed = join(folder, 'node_modules/regdesk')
  const here = { executable: join(folder, 'node_modules/.bin/regdesk'), cwd: folder }
  const regdesk = (...args) => runJson(args, {}, here)

  const shipped = (path) =>
    readdirSync(join(installed, path))
      .filter((name) => name !== 'node_modules')
      .sort()
  expect(shipped('.')).toEqual(['LICENSE', 'README.md', 'dist', 'docs', 'examples', 'package.json', 'prisma'])
  expect(shipped('dist')).toEqual([
    'app',
    'chunks',
    'client.js',
    'regdesk.js',
    'script-process.js',
    'sdk.js',
    'types',
  ])
  expect(shipped('prisma')).toEqual(['migrations'])
  expect(await output(here.executable, ['--version'])).toBe(`${manifest.version}\n`)

  const demo = start(['demo'], {}, here)
  const address = await demo.address()
  expect(demo.output.stdout).toContain('8 processed, 4 deferred')
  const [script] = /\/_app\/immutable\/[^"]+\.js/.exec(await (await fetch(address)).text())
  expect((await fetch(address + script)).headers.get('content-type')).toContain('javascript')

  await output(here.executable, ['init'])
  await regdesk('load', JOB.setup)
  await regdesk('payments', 'import', JOB.statement)
  expect(await regdesk('payments', 'process')).toMatchObject(JOB.result)
  expect(await regdesk('scripts', 'run', 'zones.add', '--data', '{"zone": "shop"}')).toMatchObject({
    status: 'SUCCEEDED',
    changes: [{ title: 'shop' }],
  })

  write('right.ts', INTEGRATION)
  write('wrong-text.ts', INTEGRATION.replace('{ name }', '{ name nmae }'))
  write('wrong-access.ts', INTEGRATION.replace('?.name', '?.nmae'))
  write(
    'wrong-config.ts',
    readFileSync(join(folder, 'regdesk.config.ts'), 'utf8').replace('signUp', 'singUp'),
  )
  write(
    'wrong-script.ts',
    readFileSync(join(folder, 'scripts/zones.ts'), 'utf8').replace('db.zone', 'db.zoen'),
  )
  const files = [...readdirSync(folder).filter((name) => name.endsWith('.ts')), 'scripts/zones.ts']
  for (const module of [['nodenext'], ['esnext', '--moduleResolution', 'bundler']]) {
    const said = await compile('--outDir', 'out', '--module', ...module, ...files)
    expect(said.match(/^\S.*/gm)).toEqual([
      expect.stringMatching(/^wrong-access.*'nmae' does not exist/),
      expect.stringMatching(/^wrong-config.*'singUp' does not exist/),
      expect.stringMatching(/^wrong-script.*'zoen' does not exist/),
      expect.stringMatching(/^wrong-text.*registrar\.nmae is not in the schema/),
    ])
  }
  const key = ['keys', 'create', '--name', 'test', '--role', 'viewer']
  const { token } = await runJson(key, { REGDESK_DATA: '.regdesk-demo' }, here)
  expect(await output(process.execPath, ['out/right.js', address, token])).toBe('Kometa Hosting a.s.\n')
  expect(await demo.stop('SIGTERM')).toMatchObject({ status: 0 })
}

// Each takes a minute or more, and needs the npm registry.
describe.skipIf(!process.env.REQUIRE_TEST_TOOLS)('installed in an empty folder', { timeout: 900_000 }, () => {
  it('it works from the tarball, even with no install scripts', async () => {
    const project = openProject()
    const tarball = await project.output('npm', ['pack', '--silent', resolve('.')])
    await project.output('npm', [...INSTALL, '--ignore-scripts', `./${tarball.trim()}`])
    await expectToWork(project)
  })

  it('it works from a git URL', async () => {
    const project = openProject()
    await project.output('npm', [...INSTALL, repositoryOfCheckout()])
    await expectToWork(project)
  })
})

describe('the package', () => {
  it('depends on just what its code imports', async () => {
    const { metafile } = await build({
      entryPoints: ['dist/*.js'],
      bundle: true,
      splitting: true,
      packages: 'external',
      platform: 'node',
      format: 'esm',
      outdir: 'unwritten',
      write: false,
      metafile: true,
    })
    const imported = Object.values(metafile.inputs)
      .flatMap(({ imports }) => imports)
      .filter(({ external, path }) => external && !isBuiltin(path))
      .map(({ path }) => /^(@[^/]+\/)?[^/]+/.exec(path)[0])
    // The fonts are read as files.
    expect([...new Set([...imported, 'dejavu-fonts-ttf'])].sort()).toEqual(Object.keys(manifest.dependencies))
  })
})
