import { canSome, columnSlot, grantedWhere } from '../../access/grant-filter.ts'
import type { Action } from '../../access/grants.ts'
import { can, refuseViewer, type Viewer } from '../../access/viewer.ts'
import type { Condition } from '../../platform/conditions.ts'
import type { Visibility } from '../../platform/database.ts'
import { KINDS, type RecordType } from './kinds.ts'

// A network, facility or exchange has a path such as `org.7.net.12`. Its parts share one, such as `org.7.net.12.poc`.

export interface Holder {
  id: number
  organizationId: number
}

type HolderType = 'network' | 'facility' | 'exchange'

/** The type whose path a record's is, or lies under. */
export const holderTypeOf = (type: RecordType): HolderType =>
  (KINDS[type].parents[0] === 'organization' ? type : KINDS[type].parents[0]) as HolderType

/** With `#` for the ids, it is a pattern. */
export function pathOf(type: RecordType, { organizationId, id }: Record<keyof Holder, number | '#'>): string {
  const holder = holderTypeOf(type)
  const path = `org.${organizationId}.${KINDS[holder].segment}.${id}`
  return holder === type ? path : `${path}.${KINDS[type].segment}`
}

const patternOf = (type: RecordType): string => pathOf(type, { organizationId: '#', id: '#' })

export const canOnSome = (viewer: Viewer, action: Action, type: RecordType): boolean =>
  canSome(
    viewer,
    action,
    action === 'create' && holderTypeOf(type) === type ? `org.#.${KINDS[type].segment}` : patternOf(type),
  )

/** Turns away, before anything is read, whoever could not act on any record of the type. */
export function authoriseOnSome(viewer: Viewer, action: Action, type: RecordType): void {
  if (!canOnSome(viewer, action, type)) refuseViewer(viewer, `You lack the grant to ${action} any ${type}`)
}

/** The records that the viewer may act on, where `holder` is the name of their holder's table in the query. */
export const recordsGranted = (viewer: Viewer, action: Action, type: RecordType, holder: string): Condition =>
  grantedWhere(viewer, action, patternOf(type), [
    columnSlot(`${holder}.organization_id`),
    columnSlot(`${holder}.id`),
  ])

const FOR_USERS = ['org.*.net.*.poc.users', 'org.*.ix.*.ixf_url.users'].map((path) => ({
  path,
  actions: ['read'] as const,
}))

function sees(viewer: Viewer, path: string, visibility: Visibility): boolean {
  if (visibility === 'public') return true
  const sources = viewer.userId === null ? [] : [...viewer.sources, FOR_USERS]
  return can({ ...viewer, sources }, 'read', `${path}.${visibility}`, { explicit: true })
}

export const seesContactPoint = (viewer: Viewer, network: Holder, visibility: Visibility): boolean =>
  sees(viewer, pathOf('contactPoint', network), visibility)

export const seesIxfUrl = (viewer: Viewer, exchange: Holder, visibility: Visibility): boolean =>
  sees(viewer, `${pathOf('exchange', exchange)}.ixf_url`, visibility)

/** A deleted record shows only to those who could restore it. */
export const mayRestore = (viewer: Viewer, path: string): boolean => can(viewer, 'delete', path)
