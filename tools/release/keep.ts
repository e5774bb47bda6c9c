// Writes test/releases/VERSION: what this release promises, for test/releases.test.ts to hold later ones to.
import { execFileSync } from 'node:child_process'
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { packageVersion } from '../../server/platform/package-root.ts'
import { currentNames } from './names.ts'
import { fillWithSample } from './sample.ts'

const folder = join('test/releases', packageVersion())
const dataFolder = mkdtempSync(join(tmpdir(), 'regdesk-release-'))
const draft = join(dataFolder, 'release')
const save = (name: string, value: object): void =>
  writeFileSync(join(draft, name), `${JSON.stringify(value, null, 2)}\n`)

try {
  mkdirSync(draft)
  save('login.json', await fillWithSample({ databaseUrl: undefined, dataFolder }))
  execFileSync(process.execPath, ['dist/regdesk.js', 'backup', join(draft, 'backup.gz')], {
    env: { ...process.env, DATABASE_URL: '', REGDESK_DATA: dataFolder },
  })
  save('names.json', await currentNames())
  copyFileSync('schema/schema.graphql', join(draft, 'schema.graphql'))
  rmSync(folder, { recursive: true, force: true })
  cpSync(draft, folder, { recursive: true })
  console.log(`Wrote ${folder}`)
} finally {
  rmSync(dataFolder, { recursive: true })
}
