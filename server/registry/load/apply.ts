import { present } from '../../platform/collections.ts'
import { type Db, type ObjectState, Prisma } from '../../platform/database.ts'
import type { LoadReport, Place } from '../../platform/load-report.ts'
import { refuse, type Problem } from '../../platform/refusal.ts'
import { arrayLiteral, tableOf } from '../../platform/rows.ts'
import { ESSENTIAL } from '../objects/create.ts'
import { isLinked } from '../objects/derived.ts'
import type { Fields } from '../objects/fields.ts'
import { KINDS, type ObjectType } from '../objects/kinds.ts'
import { toPatches, type Patch } from '../objects/references.ts'
import { statesFor } from '../objects/states.ts'
import { insertObjects, lockObjects, updateObjects } from '../objects/store.ts'
import { GENERATED_PREFIX } from './generated-handle.ts'

/** All that a load says about one object. With no fields, it is to be deleted. */
export interface Merged {
  key: string
  place: Place
  fields: Fields | null
  lenient: boolean
}

/** Creates or changes a batch of objects. A load states facts, so no prohibition stands in its way. */
export async function saveAll(
  db: Db,
  report: LoadReport,
  type: ObjectType,
  batch: readonly Merged[],
): Promise<void> {
  const objects = batch.flatMap(({ fields, ...rest }) => (fields ? [{ ...rest, fields }] : []))
  const patches = await toPatches(
    db,
    type,
    objects.map(({ fields }) => fields),
  )
  const ids = await lockObjects(
    db,
    type,
    objects.map(({ key }) => key),
  )

  const fresh: Patch[] = []
  const known: Patch[] = []
  const foreign = new Set(patches.filter((_patch, index) => objects[index]?.lenient))
  objects.forEach(({ key, place, fields, lenient }, index) => {
    const patch = present(patches[index])
    const problems: Problem[] = lenient ? [] : [...patch.dangling]
    if (lenient)
      for (const { field } of patch.dangling)
        report.note(place, `The ${type}'s ${field} is not defined, and is left unknown`)
    if (!ids.has(key)) {
      if (patch.misplaced) problems.push(patch.misplaced)
      if (!fields[ESSENTIAL[type]])
        problems.push({ code: 'INVALID', field: ESSENTIAL[type], message: 'Required' })
    }
    if (problems.length > 0) report.reject(place, problems)
    else (ids.has(key) ? known : fresh).push(patch)
  })

  if ((await insertObjects(db, type, fresh)) < fresh.length)
    refuse('CONFLICT', `Someone else created a ${type} of this load meanwhile. Load it again`)
  await voidPasswordsOfMoved(db, type, known, ids)
  await keepOwnStates(
    db,
    type,
    known.filter((patch) => foreign.has(patch)),
    ids,
  )
  const updated = await updateObjects(db, type, known, ids)
  report.tally.created += fresh.length
  report.tally.updated += updated
  report.tally.unchanged += known.length - updated
}

/** A deposit has no word for a court's block or a verification, so its silence lifts neither. */
async function keepOwnStates(
  db: Db,
  type: ObjectType,
  patches: readonly Patch[],
  ids: ReadonlyMap<string, number>,
): Promise<void> {
  const stating = patches.filter(({ columns }) => columns.states)
  if (stating.length === 0) return
  const own = statesFor(type).filter((state) => !/(Delete|Renew|Transfer|Update)Prohibited/.test(state))
  const stored = await db.$queryRaw<{ id: number; states: ObjectState[] }[]>`
    SELECT id, states::text[] FROM ${Prisma.raw(KINDS[type].table)}
    WHERE id = ANY (${arrayLiteral(stating.map(({ key }) => ids.get(key)))}::int[]) AND states::text[] && ${own}`
  const kept = new Map(stored.map(({ id, states }) => [id, states.filter((state) => own.includes(state))]))
  for (const { key, columns } of stating) {
    const all = [...(columns.states as ObjectState[]), ...(kept.get(present(ids.get(key))) ?? [])]
    columns.states = statesFor(type).filter((state) => all.includes(state))
  }
}

/** As in a mutation, a password does not outlast the holder or the registrar under whom it was sent. */
async function voidPasswordsOfMoved(
  db: Db,
  type: ObjectType,
  patches: readonly Patch[],
  ids: ReadonlyMap<string, number>,
): Promise<void> {
  if (patches.length === 0) return
  const given = tableOf('given', patches, {
    id: ['int', ({ key }) => ids.get(key)],
    owners: [
      'jsonb',
      ({ columns: { registrar_id, registrant_id } }) => JSON.stringify({ registrar_id, registrant_id }),
    ],
  })
  await db.$executeRaw`
    DELETE FROM transfer_passwords USING ${given}
    WHERE ${Prisma.raw(`${type}_id`)} = given.id
      AND NOT (SELECT to_jsonb(stored) @> owners FROM ${Prisma.raw(KINDS[type].table)} stored WHERE stored.id = given.id)`
}

export async function deleteAll(
  db: Db,
  report: LoadReport,
  type: ObjectType,
  objects: readonly Merged[],
): Promise<void> {
  if (objects.length === 0) return
  const key = Prisma.raw(KINDS[type].key)
  const chosen = Prisma.sql`${Prisma.raw(`${type}s ${type}`)} WHERE ${key} = ANY (${arrayLiteral(objects.map((each) => each.key))}::text[])`
  // A deposit knows nothing of the nssets made up for it, so they must not hold on to its contacts.
  if (type === 'contact') {
    await db.$executeRaw`
      DELETE FROM nsset_contacts USING nssets
      WHERE nssets.id = nsset_id AND starts_with(handle, ${GENERATED_PREFIX}) AND contact_id IN (SELECT id FROM ${chosen})`
  }
  const unused = Prisma.raw(type === 'domain' ? 'true' : `NOT ${isLinked(type)}`)
  report.tally.deleted += await db.$executeRaw`DELETE FROM ${chosen} AND ${unused}`
  const left = new Set(
    (await db.$queryRaw<{ key: string }[]>`SELECT ${key} AS key FROM ${chosen}`).map((row) => row.key),
  )
  for (const object of objects.filter((each) => left.has(each.key)))
    report.reject(object.place, [
      { code: 'LINKED', field: null, message: `Another object still uses the ${type} ${object.key}` },
    ])
}
