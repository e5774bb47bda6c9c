import { randomInt } from 'node:crypto'
import type { Db } from '../platform/database.ts'
import { prepared } from '../platform/prepared.ts'
import { ADDRESS } from './objects/read.ts'
import type { Address, Sponsor } from './objects/records.ts'
import { current } from './period.ts'

/** What anyone may know of a registrar. */
export interface PublicRegistrar extends Sponsor {
  type: 'registrar'
  organization: string | null
  address: Address
  phone: string | null
  fax: string | null
  url: string | null
}

const byHandle = prepared<PublicRegistrar>(`
  SELECT 'registrar' AS type, id, owner_id AS "ownerId", handle, name, organization, ${ADDRESS} AS address, phone, fax, url
  FROM registrars WHERE handle = $1`)

export const readRegistrar = async (db: Db, handle: string): Promise<PublicRegistrar | null> =>
  (await byHandle(db, handle))[0] ?? null

/** A Prisma query for the certification that counts today: of those in force, the latest. */
export const currentCertification = (): {
  where: ReturnType<typeof current>
  orderBy: { validFrom: 'desc' }
  take: 1
} => ({ where: current(), orderBy: { validFrom: 'desc' }, take: 1 })

/** Best score first, and the uncertified last. Ties are shuffled, so that no name is an advantage. */
export async function listRegistrars(db: Db, group: string | null): Promise<Sponsor[]> {
  const inGroup = group && { groups: { some: { group: { name: group.trim().toLowerCase() }, ...current() } } }
  const registrars = await db.registrar.findMany({
    where: { system: false, ...(inGroup || {}) },
    select: {
      id: true,
      ownerId: true,
      handle: true,
      name: true,
      certifications: { ...currentCertification(), select: { score: true } },
    },
  })
  return registrars
    .map(({ certifications, ...registrar }) => ({
      registrar,
      score: certifications[0]?.score ?? -1,
      lot: randomInt(2 ** 40),
    }))
    .sort((a, b) => b.score - a.score || a.lot - b.lot)
    .map(({ registrar }) => registrar)
}
