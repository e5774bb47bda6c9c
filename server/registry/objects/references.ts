import { Prisma, type Db } from '../../platform/database.ts'
import type { Problem } from '../../platform/refusal.ts'
import { arrayLiteral, selectRows } from '../../platform/rows.ts'
import { fold } from '../../platform/text/fold.ts'
import { unicodeName } from '../names.ts'
import { placeName, type ZoneRule } from '../placement.ts'
import type { Fields } from './fields.ts'
import { KINDS, type ObjectType, type Referable } from './kinds.ts'

/** An object's fields as columns, with ids in place of handles. */
export interface Patch {
  key: string
  columns: Record<string, unknown>
  contactIds: number[] | undefined
  /** Handles that name nothing. Their columns are null, and they are left out of the contacts. */
  dangling: Problem[]
  /** Why a domain of this name cannot be created. */
  misplaced?: Problem
}

type Ids = Map<Referable, Map<string, number>>

/** Looks up everything that the drafts name, with a query for each table. */
export async function toPatches(db: Db, type: ObjectType, drafts: readonly Fields[]): Promise<Patch[]> {
  const { key, columns, references, contacts } = KINDS[type]
  const ids = await idsOf(db, drafts, { ...references, ...(contacts && { [contacts.field]: 'contact' }) })
  const zones = type === 'domain' ? await db.zone.findMany() : null

  const plain = Object.entries(columns)
  const referring = Object.entries(references).map(([field, target]) => ({
    field,
    target,
    column: `${field}_id`,
  }))

  return drafts.map((draft) => {
    const patch: Patch = {
      key: String(draft[key]),
      columns: { [key]: draft[key] },
      contactIds: undefined,
      dangling: [],
    }
    const idOf = (target: Referable, handle: string, field: string): number | null => {
      const id = ids.get(target)?.get(handle)
      if (!id) patch.dangling.push({ code: 'NOT_FOUND', field, message: `There is no ${target} ${handle}` })
      return id ?? null
    }
    const flat: Fields = draft.address ? { ...draft, ...draft.address } : draft
    for (const [field, column] of plain) patch.columns[column] = flat[field]
    for (const { field, target, column } of referring) {
      const handle = draft[field] as string | null | undefined
      patch.columns[column] = handle && idOf(target, handle, field)
    }
    if (contacts) {
      const handles = draft[contacts.field] as string[] | undefined
      patch.contactIds = handles?.flatMap((handle) => idOf('contact', handle, contacts.field) ?? [])
    }
    if (zones) place(patch, zones)
    return patch
  })
}

function place(patch: Patch, zones: readonly ZoneRule[]): void {
  const placed = placeName(zones, patch.key)
  patch.columns.zone_id = placed?.zone.id
  if (patch.key.includes('xn--')) patch.columns.folded = fold(unicodeName(patch.key))
  if (!placed) {
    patch.misplaced = {
      code: 'UNMANAGED_ZONE',
      field: 'name',
      message: `${patch.key} is in none of our zones`,
    }
  } else if (placed.registrable !== patch.key) {
    const message = `${patch.key} is deeper than the zone ${placed.zone.name} allows`
    patch.misplaced = { code: 'TOO_MANY_LABELS', field: 'name', message }
  }
}

async function idsOf(db: Db, drafts: readonly Fields[], targets: Record<string, Referable>): Promise<Ids> {
  const ids: Ids = new Map()
  for (const target of new Set(Object.values(targets))) {
    const fields = Object.keys(targets).filter((field) => targets[field] === target)
    const named = drafts.flatMap((draft) =>
      fields.flatMap((field) => (draft[field] ?? []) as string | string[]),
    )
    if (named.length === 0) continue
    const rows = await selectRows<{ handle: string; id: number }>(
      db,
      Prisma.sql`SELECT handle, id FROM ${Prisma.raw(`${target}s`)}
                 WHERE handle = ANY (${arrayLiteral([...new Set(named)])}::text[]) FOR KEY SHARE`,
    )
    ids.set(target, new Map(rows.map(({ handle, id }) => [handle, id])))
  }
  return ids
}
