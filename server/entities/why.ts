import { grantPath } from '../access/delegation.ts'
import type { Action } from '../access/grants.ts'
import { explain, type Explanation } from '../access/why.ts'
import { parseInput } from '../platform/input.ts'
import type { EntityCall, EntityType } from './definition.ts'
import { ENTITIES, requireEntity } from './entities.ts'

interface Question {
  userId: string
  action: Action
  type?: EntityType | null
  id?: string | null
  path?: string | null
}

/** Why a user may or may not act on a record, or without one on a path. */
export async function explainAccess(
  call: EntityCall,
  { userId, action, type, id, path }: Question,
): Promise<Explanation> {
  if (type == null || id == null) return explain(call, userId, action, [parseInput(grantPath, path)])
  const { paths } = await requireEntity(call, type, id)
  const { deletedUnder } = ENTITIES[type]
  return explain(call, userId, action, action === 'delete' && deletedUnder ? [deletedUnder] : paths)
}
