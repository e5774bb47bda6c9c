import type { Db } from '../platform/database.ts'
import type { ObjectRecord } from '../registry/objects/records.ts'

/** Each address once, whatever its case. */
export const distinct = (addresses: readonly (string | null | undefined)[]): string[] => [
  ...new Map(addresses.flatMap((each) => (each ? [[each.toLowerCase(), each] as const] : []))).values(),
]

/** The addresses in the registry of those who answer for an object. */
export async function holdersOf(db: Db, object: ObjectRecord): Promise<string[]> {
  const contacts =
    object.type === 'domain'
      ? [object.registrant, ...object.admins]
      : object.type === 'contact'
        ? [object]
        : await db.contact.findMany({
            where: { handle: { in: object.techContacts } },
            select: { email: true },
          })
  return distinct(contacts.map((contact) => contact?.email))
}

export async function sponsorOf(db: Db, { registrar }: ObjectRecord): Promise<string | null | undefined> {
  return registrar && (await db.registrar.findUnique({ where: { id: registrar.id } }))?.email
}
