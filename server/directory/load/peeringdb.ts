import { basename } from 'node:path'
import { z } from 'zod'
import type { LoadFile } from '../../platform/load-file.ts'
import type { Place } from '../../platform/load-report.ts'
import { messageOf, refuse } from '../../platform/refusal.ts'
import { KINDS, type Values } from '../records/kinds.ts'
import { ESSENTIAL, SHAPES, type Shape } from './peeringdb-shapes.ts'
import type { DirectoryRows } from './rows.ts'

const LONGEST_FILE = 256 * 1024 * 1024

const answer = z.object({ data: z.array(z.record(z.string(), z.unknown())) })

export const isPeeringDb = (head: string): boolean => /^\{\s*"(data|meta)"\s*:/.test(head)

const keyOf = (type: string, id: unknown): string => `peeringdb:${type}:${String(id)}`

/** Reads an answer of PeeringDB's API. The file's name says of what type. */
export async function readPeeringDb(file: LoadFile, into: DirectoryRows): Promise<void> {
  const name = /^[a-z]*/.exec(basename(file.name).toLowerCase())?.[0] ?? ''
  const shape = SHAPES[name]
  const placeOf = (index: number): Place => ({ file: file.index, line: index + 1, unit: 'row' })
  if (!shape || !Object.hasOwn(SHAPES, name))
    return into.report.note(
      placeOf(0),
      `The type ${name} is skipped. The file's name must be one of ${Object.keys(SHAPES).join(', ')}`,
    )

  const sources = Object.values(shape.fields).flatMap((source) =>
    typeof source === 'string' ? source : source[0],
  )
  const used = new Set([
    'id',
    'status',
    ...(name === 'ixlan' ? ['ix_id'] : []),
    ...sources,
    ...Object.values(shape.parents).map(([field]) => field),
  ])
  const skipped = new Set<string>()
  for (const [index, row] of (await rowsOf(file)).entries()) {
    for (const field of Object.keys(row)) if (!used.has(field)) skipped.add(field)
    try {
      addRow(into, name, shape, placeOf(index), row)
    } catch (error) {
      into.report.rejecting(placeOf(index))(error)
    }
  }
  if (skipped.size > 0)
    into.report.note(
      placeOf(0),
      `These fields of ${name} are skipped: ${[...skipped].join(', ').replace(/\p{C}/gu, '')}`,
    )
}

async function rowsOf(file: LoadFile): Promise<Values[]> {
  let text = ''
  for await (const piece of file.text())
    if ((text += piece).length > LONGEST_FILE)
      refuse('LIMIT_EXCEEDED', 'The file is past the limit of 256 MiB')
  try {
    return (
      answer.safeParse(JSON.parse(text)).data?.data ??
      refuse('UNREADABLE', 'Expected a list of objects in "data"')
    )
  } catch (error) {
    if (error instanceof SyntaxError) refuse('UNREADABLE', `Not JSON (${messageOf(error)})`)
    throw error
  }
}

function addRow(
  into: DirectoryRows,
  name: string,
  { type, fields, parents }: Shape,
  place: Place,
  row: Values,
): void {
  if (!/^\d+$/.test(String(row.id))) refuse('INVALID', 'Expected a number', 'id')
  const isDeleted = (row.status ?? 'ok') !== 'ok'
  const values: Values = {}
  for (const [field, source] of Object.entries(isDeleted ? {} : fields)) {
    const [names, make] = typeof source === 'string' ? [[source], (value: unknown): unknown => value] : source
    if (!names.some((each) => each in row)) continue
    const parsed = KINDS[type].fields[field]?.safeParse(make(...names.map((each) => row[each])))
    const message = parsed?.error?.issues[0]?.message
    if (!message) values[field] = parsed?.data
    else if (ESSENTIAL.includes(field)) refuse('INVALID', message, names[0])
    else into.report.note(place, `${names[0]} is left out: ${message}`)
  }
  if ('latitude' in row && 'longitude' in row && (values.latitude == null) !== (values.longitude == null)) {
    into.report.note(place, 'A lone coordinate is left out')
    values.latitude = values.longitude = null
  }
  if (
    type === 'contactPoint' &&
    !isDeleted &&
    'email' in row &&
    'phone' in row &&
    !values.email &&
    !values.phone
  ) {
    into.report.note(place, 'A contact point with no e-mail address or phone number is left out')
    return into.add(type, { place, key: keyOf(name, row.id), values: {}, parents: {}, isDeleted: true })
  }
  const named = Object.entries(isDeleted ? {} : parents).flatMap(([parent, [field, of]]) =>
    field in row ? [[parent, keyOf(of, row[field])] as const] : [],
  )
  // A LAN is part of its exchange's record.
  if (name !== 'ixlan')
    into.add(type, { place, key: keyOf(name, row.id), values, parents: Object.fromEntries(named), isDeleted })
  else if (!isDeleted)
    into.add(type, {
      place,
      key: keyOf('ix', row.ix_id),
      values: { ...values, lanKey: keyOf(name, row.id) },
      parents: {},
    })
}
