import type { FieldMap } from '@pothos/core'
import type { PublicRequest } from '../../server/platform/database.ts'
import { unicodeName } from '../../server/registry/names.ts'
import type { SchemaTypes } from '../builder.ts'
import { ConfirmationType, ObjectKindType, RequestStateType } from './enums.ts'

/** What both staff and the holder of its link see of a request. */
export const requestFields = (
  t: PothosSchemaTypes.ObjectFieldBuilder<SchemaTypes, PublicRequest>,
): FieldMap => ({
  objectType: t.expose('objectType', { type: ObjectKindType, description: 'The type of its object.' }),
  handle: t.exposeString('handle', { description: "The object's handle, or a domain's name in ASCII." }),
  displayName: t.string({
    description: 'The same, with a domain as people write it.',
    resolve: ({ objectType, handle }) => (objectType === 'domain' ? unicodeName(handle) : handle),
  }),
  confirmationMethod: t.expose('confirmationMethod', {
    type: ConfirmationType,
    description: 'How it is confirmed.',
  }),
  replyEmail: t.exposeString('replyEmail', {
    nullable: true,
    description: 'The address given with the request.',
  }),
  state: t.expose('state', { type: RequestStateType, description: 'How far it has got.' }),
  reason: t.exposeString('reason', { nullable: true, description: 'Why staff decided as they did.' }),
  expiresAt: t.expose('expiresAt', {
    type: 'DateTime',
    description: 'When its link ends, and it too if still open.',
  }),
  resolvedAt: t.expose('resolvedAt', {
    type: 'DateTime',
    nullable: true,
    description: 'When it ceased to be open.',
  }),
})
