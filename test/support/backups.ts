import { readFileSync } from 'node:fs'
import { gunzipSync, gzipSync } from 'node:zlib'
import { administer } from './database.ts'
import { scratchFile } from './files.ts'

/** A backup's manifest, and the lines of each table and of the jobs. It shares no code with the product's reader. */
export function unpack(path) {
  const [signature, heading, ...lines] = gunzipSync(readFileSync(path)).toString().split('\n')
  const manifest = JSON.parse(heading)
  const rows = Object.fromEntries(manifest.tables.map(({ name, rows }) => [name, lines.splice(0, rows)]))
  return { signature, manifest, rows, rest: lines }
}

/** A well-formed copy of a backup, with what `edit` does to its parts. */
export function repack(path, edit) {
  const parts = unpack(path)
  edit(parts)
  const { signature, manifest, rows, rest } = parts
  const lines = [signature, JSON.stringify(manifest), ...Object.values(rows).flat(), ...rest]
  return scratchFile('edited.gz', gzipSync(lines.join('\n')))
}

/** Every row of every table, generated columns too, as sorted text. */
export async function tablesOf(url) {
  const tables = await administer(
    url,
    `SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public' AND tablename <> '_prisma_migrations'`,
  )
  const selects = tables.map(
    ({ name }) => `SELECT '${name}' AS name, ARRAY(SELECT to_jsonb(each)::text FROM ${name} each) AS rows`,
  )
  const all = await administer(url, selects.join(' UNION ALL '))
  return Object.fromEntries(all.map(({ name, rows }) => [name, rows.sort()]))
}
