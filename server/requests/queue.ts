import { z } from 'zod'
import { authorise, type Call } from '../access/viewer.ts'
import type { Prisma, PublicRequest } from '../platform/database.ts'
import type { Problem } from '../platform/refusal.ts'
import { readObject } from '../registry/objects/read.ts'
import { disclose, type View } from '../whois/disclosure.ts'
import { storedKey } from '../whois/find.ts'
import { obstacleTo } from './rules.ts'

type Exact = Pick<PublicRequest, 'state' | 'type' | 'objectType' | 'confirmationMethod'>

type QueueFilter = { [Name in keyof Exact]?: Exact[Name] | null } & { search?: string | null }

/** `search` is a request's number, or the name or handle of its object. */
export function requestsMatching({ search, ...exact }: QueueFilter): Prisma.PublicRequestWhereInput {
  const where = Object.fromEntries(Object.entries(exact).filter(([, value]) => value != null))
  if (!search?.trim()) return where
  const handles = (['domain', 'contact'] as const).flatMap((type) => storedKey(type, search) ?? [])
  const id = z.int32().catch(0).parse(Number(search))
  return { ...where, OR: [{ id }, { handle: { in: handles } }] }
}

/** The request's object as it is now, and what would stop the request from being accepted. */
export async function inspect(
  { db, viewer }: Call,
  request: PublicRequest,
): Promise<{ object: View | null; obstacle: Problem | null }> {
  authorise(viewer, 'read', 'requests')
  const record = await readObject(db, request.objectType, request.handle)
  return {
    object: record?.id === request.objectId ? disclose(viewer, record) : null,
    obstacle: request.state === 'OPEN' ? await obstacleTo(db, request, record) : null,
  }
}
