import { spawnSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { refuse } from '../refusal.ts'
import type { Cluster } from './cluster.ts'

const NOBODY = 65534

const IN_USER_NAMESPACE = ['unshare', '--user', '--map-user=1000', '--map-group=1000']

// The capability lets the user through folders of mode 700 on the way to the binaries and the data.
const asUser = (uid: number): string[] => [
  'setpriv',
  `--reuid=${uid}`,
  `--regid=${uid}`,
  '--clear-groups',
  '--securebits=+no_setuid_fixup',
  '--inh-caps=+dac_override',
  '--ambient-caps=+dac_override',
]

const works = ([command = '', ...options]: string[]): boolean =>
  spawnSync(command, [...options, 'true'], { stdio: 'ignore' }).status === 0

/** PostgreSQL refuses to run as root. This is what to put before its command so that it does not. */
export function unprivilegedPrefix(cluster: Cluster): string[] {
  if (process.getuid?.() !== 0) return []
  const owner = statSync(cluster.home).uid
  if (owner === 0 && works(IN_USER_NAMESPACE)) return IN_USER_NAMESPACE

  const uid = owner || NOBODY
  if (!works(asUser(uid))) {
    refuse(
      'DATABASE_UNAVAILABLE',
      'PostgreSQL cannot run as root, and neither unshare nor setpriv works here. Run as another user, or set DATABASE_URL',
    )
  }
  spawnSync('chown', ['-R', String(uid), cluster.home, cluster.socketFolder])
  return asUser(uid)
}
