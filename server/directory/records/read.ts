import type { Call } from '../../access/viewer.ts'
import type { Db, Exchange, Facility, Network, Prisma } from '../../platform/database.ts'
import { seesContactPoint } from './access.ts'
import { asn } from './kinds.ts'

export const LIVE = { deletedAt: null }

/** From `AS64500` or `64500`. */
export const asnIn = (text: string): number | null =>
  asn.safeParse(Number(/^(?:AS ?)?(\d{1,10})$/i.exec(text.trim())?.[1])).data ?? null

export const networkByAsn = (db: Db, number: number): Promise<Network | null> =>
  db.network.findFirst({ where: { ...LIVE, asn: number } })

export async function visibleContactPoints(
  { db, viewer }: Call,
  network: Network,
): Promise<Prisma.ContactPointGetPayload<object>[]> {
  const all = await db.contactPoint.findMany({
    where: { ...LIVE, networkId: network.id },
    orderBy: { id: 'asc' },
  })
  return all.filter(({ visibility }) => seesContactPoint(viewer, network, visibility))
}

/** Where all of these networks are present. */
export async function meetingPlaces(
  db: Db,
  asns: readonly number[],
): Promise<{ exchanges: Exchange[]; facilities: Facility[] }> {
  const present = asns.map((each) => ({ some: { ...LIVE, network: { ...LIVE, asn: each } } }))
  const orderBy = { name: 'asc' } as const
  return {
    exchanges: await db.exchange.findMany({
      where: { ...LIVE, AND: present.map((connections) => ({ connections })) },
      orderBy,
    }),
    facilities: await db.facility.findMany({
      where: { ...LIVE, AND: present.map((networks) => ({ networks })) },
      orderBy,
    }),
  }
}
