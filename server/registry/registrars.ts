import { z } from 'zod'
import { authorise, type Call } from '../access/viewer.ts'
import type { Db, Registrar } from '../platform/database.ts'
import { clearable, emailAddress, parseInput, text, webAddress } from '../platform/input.ts'
import type { Loadable } from '../platform/loadable.ts'
import { patternInput } from '../platform/pattern.ts'
import { refuse } from '../platform/refusal.ts'
import { inTransaction } from '../platform/transaction.ts'
import { refuseTaken } from '../platform/unique.ts'
import { addressInput } from './address.ts'
import { zoneName } from './names.ts'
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

const newRegistrar = z.strictObject({
  handle: registrarHandle,
  name: text(),
  organization: clearable(text()),
  companyId: clearable(text(32)),
  vatId: clearable(text(32)),
  email: clearable(emailAddress),
  phone: clearable(text(32)),
  fax: clearable(text(32)),
  url: clearable(webAddress),
  system: z.boolean().optional(),
  address: addressInput.optional(),
  ...billingTerms,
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
  authorise(call.viewer, 'update', 'registry.registrars')
  const change = parseInput(registrarChange, input)
  return inTransaction(call, async (call) =>
    applyChange(call, await requireRegistrar(call.db, change.handle, 'handle'), change),
  )
}

async function applyChange(
  { db, viewer }: Call,
  { id }: Registrar,
  change: RegistrarChange,
): Promise<Registrar> {
  if (Object.keys(billingTerms).some((term) => term in change)) authorise(viewer, 'update', 'billing.terms')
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

export const registrarLines: Loadable<Call> = {
  kind: 'registrar',
  find: ({ db }, line) =>
    db.registrar.findUnique({
      where: { handle: parseInput(registrarChange, line).handle },
      include: { zones: { orderBy: { zoneId: 'asc' } } },
    }),
  create: createRegistrar,
  update: updateRegistrar,
  async dump({ db }) {
    const registrars = await db.registrar.findMany({
      omit: { id: true },
      include: { zones: { select: { zone: true }, orderBy: { zone: { name: 'asc' } } } },
      orderBy: { handle: 'asc' },
    })
    return registrars.map(({ street, city, region, postalCode, country, zones, ...fields }) => ({
      ...fields,
      address: { street, city, region, postalCode, country },
      zones: zones.map(({ zone }) => zone.name),
    }))
  },
}
