import { execFile } from 'node:child_process'
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { foreignEnvironment } from './command.ts'
import { scratchFolder } from './files.ts'

/** Someone else's empty folder, with ways to write, run and compile in it. */
export function openProject() {
  const folder = scratchFolder()
  const write = (name, content) => writeFileSync(join(folder, name), content)
  const exec = (command, args, env = {}) =>
    new Promise((done) =>
      execFile(
        command,
        args,
        { cwd: folder, env: { ...foreignEnvironment(), ...env } },
        (error, stdout, stderr) => done({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
      ),
    )
  write('package.json', '{ "type": "module" }')
  return {
    folder,
    write,
    exec,

    /** The output of a command that must succeed. */
    async output(...given) {
      const { status, stdout, stderr } = await exec(...given)
      if (status !== 0) throw new Error(`Exit ${status}: ${stdout}${stderr}`)
      return stdout
    },

    /** What the compiler has to say, libraries included. */
    async compile(...args) {
      const { stdout, stderr } = await exec('node_modules/.bin/tsc', ['--strict', ...args])
      return stdout + stderr
    },
  }
}

/** A project with the built checkout linked in, which is much quicker than installing it. */
export function linkedProject() {
  const project = openProject()
  const modules = join(project.folder, 'node_modules')
  mkdirSync(modules)
  symlinkSync(resolve('.'), join(modules, 'regdesk'))
  for (const name of ['.bin', '@types']) symlinkSync(resolve('node_modules', name), join(modules, name))
  return project
}
