import { z } from 'zod'
import { requireHeld } from '../access/delegation.ts'
import { ALL } from '../access/grants.ts'
import { authorise, type Call } from '../access/viewer.ts'
import { escapeLike } from '../platform/conditions.ts'
import type { Db, Prisma, Registrar } from '../platform/database.ts'
import { byId, clearable, emailAddress, markdown, parseInput, text, webAddress } from '../platform/input.ts'
import type { Loadable } from '../platform/loadable.ts'
import { patternInput } from '../platform/pattern.ts'
import { refuse } from '../platform/refusal.ts'
import { inTransaction } from '../platform/transaction.ts'
import { refuseInUse, refuseTaken } from '../platform/constraints.ts'
import { addressInput } from './address.ts'
import { zoneName } from './names.ts'
import { authoriseOnSome, registrarPaths } from './ownership.ts'
import { requireZone } from './zones.ts'

export const registrarHandle = text(63)
  .toUpperCase()
  .regex(/^[A-Z0-9][\w.:-]*$/, 'Expected letters, digits, dots, colons, hyphens and underscores')

const variableSymbol = z
  .union([z.string().trim(), z.int().transform(String)], 'Expected digits')
  .transform((symbol) => symbol.replace(/^0+/, ''))
  .pipe(z.string().regex(/^\d{1,10}$/, 'Expected up to ten digits, not all zero'))

/** What decides a registrar's money. Changing it takes a grant of its own. */
const billingTerms = {
  variableSymbol: clearable(variableSymbol),
  messagePattern: clearable(patternInput),
  chargeVat: z.boolean().optional(),
  zones: z.array(zoneName).optional(),
}

/** What decides its standing. Owning it gives no say in this either. */
const standing = {
  companyId: clearable(text(32)),
  vatId: clearable(text(32)),
  system: z.boolean().optional(),
  ownerId: clearable(byId.shape.id),
}

export const TERMS = 'billing.terms'
export const STANDING = 'registry.registrars.standing'

const newRegistrar = z.strictObject({
  handle: registrarHandle,
  name: text(),
  organization: clearable(text()),
  email: clearable(emailAddress),
  phone: clearable(text(32)),
  fax: clearable(text(32)),
  url: clearable(webAddress),
  notes: clearable(markdown),
  address: addressInput.optional(),
  ...billingTerms,
  ...standing,
})
const registrarChange = newRegistrar.partial({ name: true })

type RegistrarChange = z.output<typeof registrarChange>

export async function createRegistrar(call: Call, input: unknown): Promise<Registrar> {
  authorise(call.viewer, 'create', 'registry.registrars')
  const change = parseInput(newRegistrar, input)
  return inTransaction(call, async (call) => {
    const { handle, name } = change
    const created = await call.db.registrar
      .create({ data: { handle, name } })
      .catch(refuseTaken('handle', `There is already a registrar ${handle}`))
    return applyChange(call, created, change)
  })
}

/** Changes the fields given, and keeps the rest. */
export async function updateRegistrar(call: Call, input: unknown): Promise<Registrar> {
  authoriseOnSome(call.viewer, 'update', 'registrar')
  const change = parseInput(registrarChange, input)
  return inTransaction(call, async (call) => {
    await call.db.$executeRaw`SELECT FROM registrars WHERE handle = ${change.handle} FOR NO KEY UPDATE`
    const registrar = await requireRegistrar(call.db, change.handle, 'handle')
    authorise(call.viewer, 'update', registrarPaths(registrar))
    return applyChange(call, registrar, change)
  })
}

export async function deleteRegistrar(call: Call, input: unknown): Promise<void> {
  authorise(call.viewer, 'delete', 'registry.registrars')
  const { handle } = parseInput(z.object({ handle: registrarHandle }), input)
  await inTransaction(call, async ({ db }) => {
    const { id } = await requireRegistrar(db, handle, 'handle')
    await db.registrar.delete({ where: { id } })
  }).catch(refuseInUse('The registrar has objects or invoices'))
}

async function applyChange(
  { db, viewer }: Call,
  { id, ownerId, country }: Registrar,
  change: RegistrarChange,
): Promise<Registrar> {
  const touches = (fields: object): boolean => Object.keys(fields).some((field) => field in change)
  if (touches(billingTerms)) authorise(viewer, 'update', TERMS)
  // The country decides which VAT exemption its invoices claim.
  const movesAbroad = change.address?.country !== undefined && change.address.country !== country
  if (touches(standing) || movesAbroad) authorise(viewer, 'update', STANDING)
  // An owner's admins may do anything to the registrar's objects, so naming one gives all that away.
  if (change.ownerId != null && change.ownerId !== ownerId)
    requireHeld(viewer, [{ path: `org.*.registrar.${id}`, actions: ALL }], 'ownerId')
  if (
    change.ownerId != null &&
    !(await db.organization.findUnique({ where: { id: change.ownerId, deletedAt: null } }))
  )
    refuse('NOT_FOUND', 'There is no such organisation', 'ownerId')
  const { zones, address, ...fields } = change
  const registrar = await db.registrar
    .update({ where: { id }, data: { ...fields, ...address } })
    .catch(refuseTaken('variableSymbol', `Another registrar has the symbol ${change.variableSymbol}`))
  if (zones) await setZoneAccess(db, id, zones)
  return registrar
}

async function setZoneAccess(db: Db, registrarId: number, names: string[]): Promise<void> {
  const zoneIds: number[] = []
  for (const name of names) zoneIds.push((await requireZone(db, name, 'zones')).id)
  await db.zoneAccess.deleteMany({ where: { registrarId, zoneId: { notIn: zoneIds } } })
  await db.zoneAccess.createMany({
    data: zoneIds.map((zoneId) => ({ registrarId, zoneId })),
    skipDuplicates: true,
  })
}

export async function requireRegistrar(db: Db, handle: string, field: string): Promise<Registrar> {
  const registrar = await db.registrar.findUnique({ where: { handle } })
  return registrar ?? refuse('NOT_FOUND', `There is no registrar ${handle}`, field)
}

/** The load format names the owner, since an id means nothing in another database. */
async function withOwnerId({ db }: Call, { owner, ...fields }: Record<string, unknown>): Promise<object> {
  const { owner: name } = parseInput(z.object({ owner: clearable(text()) }), { owner })
  if (name === undefined) return fields
  const found = name === null ? null : await db.organization.findFirst({ where: { name, deletedAt: null } })
  if (name !== null && !found) refuse('NOT_FOUND', `There is no organisation ${name}`, 'owner')
  return { ...fields, ownerId: found?.id ?? null }
}

export const registrarLines: Loadable<Call> = {
  kind: 'registrar',
  find: async (call, line) =>
    call.db.registrar.findUnique({
      where: { handle: parseInput(registrarChange, await withOwnerId(call, line)).handle },
      include: { zones: { orderBy: { zoneId: 'asc' } } },
    }),
  create: async (call, line) => createRegistrar(call, await withOwnerId(call, line)),
  update: async (call, line) => updateRegistrar(call, await withOwnerId(call, line)),
  async dump({ db }) {
    const registrars = await db.registrar.findMany({
      omit: { id: true, ownerId: true },
      include: { owner: true, zones: { select: { zone: true }, orderBy: { zone: { name: 'asc' } } } },
      orderBy: { handle: 'asc' },
    })
    return registrars.map(({ street, city, region, postalCode, country, zones, owner, ...fields }) => ({
      ...fields,
      owner: owner?.name ?? null,
      address: { street, city, region, postalCode, country },
      zones: zones.map(({ zone }) => zone.name),
    }))
  },
}

/** Those with the text in their handle, name or variable symbol. */
export function registrarsMatching(search: string): Prisma.RegistrarWhereInput {
  const part = { contains: escapeLike(search.trim()), mode: 'insensitive' } as const
  return { OR: [{ handle: part }, { name: part }, { variableSymbol: part }] }
}
