import type { Db } from '../../platform/database.ts'
import type { LoadFile } from '../../platform/load-file.ts'
import { refuse } from '../../platform/refusal.ts'
import { naming } from '../../platform/source-file.ts'
import { quoted, unreadable } from '../../platform/text/unreadable.ts'
import { xmlRecords, type XmlElement } from '../../platform/text/xml.ts'
import { zoneName } from '../names.ts'

/** What an escrow deposit (RFC 8909) says of itself. */
export interface Deposit {
  file: LoadFile
  id: string
  /** The deposit that must come before. A full one needs none. */
  follows: string | null
  isFull: boolean
  watermark: number
  zone: string
}

/** The deleted and the stated objects, in the file's order, and last the deposit itself. */
export const depositRecords = (file: LoadFile): AsyncIterable<XmlElement> =>
  xmlRecords(
    file.text(),
    ({ parent }) => !parent || (!parent.parent?.parent && /^(contents|deletes)$/.test(parent.name)),
  )

async function describe(file: LoadFile): Promise<Deposit> {
  for await (const record of depositRecords(file)) {
    const root = record.parent?.parent ?? record
    const tld = record.name === 'header' ? record.textAt('tld') : undefined
    if (!tld && record !== root) continue
    const { id = '', prevId, type = '' } = root.attributes
    if (!id.trim() || !/^(FULL|DIFF|INCR)$/i.test(type.trim()))
      unreadable(root.line, 'A deposit needs an id, and the type FULL, DIFF or INCR')
    if (/DIFF/i.test(type) && !prevId?.trim()) unreadable(root.line, 'A differential deposit needs a prevId')
    const isFull = /FULL/i.test(type)
    const zone =
      zoneName.safeParse(tld).data ?? unreadable(record.line, 'The header names no top-level domain')
    const watermark = Date.parse(root.textAt('watermark') ?? '') || 0
    return { file, id: id.trim(), follows: isFull ? null : (prevId?.trim() ?? null), isFull, watermark, zone }
  }
  return unreadable(null, 'The file is cut short')
}

/** Oldest first, and each after the one it follows, which may also be from an earlier load. */
export async function inOrder(db: Db, files: readonly LoadFile[]): Promise<Deposit[]> {
  const waiting: Deposit[] = []
  for (const file of files) waiting.push(await describe(file).catch(naming(file)))
  waiting.sort((a, b) => a.watermark - b.watermark || Number(b.isFull) - Number(a.isFull))

  const ordered: Deposit[] = []
  while (waiting[0]) {
    const next =
      waiting.find(
        ({ zone, follows }) => !waiting.some((other) => other.zone === zone && other.id === follows),
      ) ?? refuse('UNREADABLE', `${waiting[0].file.name}: The deposits follow one another in a circle`)
    const { zone, id, follows, file } = next
    if (follows && !(await db.escrowDeposit.findFirst({ where: { zone, id: follows } })))
      refuse(
        'MISSING_DEPOSIT',
        `${file.name}: It follows the deposit ${quoted(follows)}, which has not been loaded`,
      )
    await db.escrowDeposit.createMany({ data: { zone, id }, skipDuplicates: true })
    ordered.push(...waiting.splice(waiting.indexOf(next), 1))
  }
  return ordered
}
