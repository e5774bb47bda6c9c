import { createKey, revokeKey } from '../../server/access/keys.ts'
import { storedGrants } from '../../server/access/viewer.ts'
import { present } from '../../server/platform/collections.ts'
import type { ApiKey } from '../../server/platform/database.ts'
import { builder, SIGNED_IN } from '../builder.ts'
import { defineMutation } from '../mutation.ts'
import { GrantInput, GrantType } from './grant.ts'
import { credentialFields } from './session.ts'

export const KeyType = builder.objectRef<ApiKey>('ApiKey').implement({
  description: 'An API key. It never can do more than its owner.',
  authScopes: SIGNED_IN,
  fields(t) {
    const time = (
      name: 'expiresAt' | 'lastUsedAt' | 'revokedAt',
      description: string,
    ): ReturnType<typeof t.field> => t.expose(name, { type: 'DateTime', nullable: true, description })
    return {
      id: t.exposeID('id', { description: 'For `revokeApiKey`.' }),
      name: t.exposeString('name', { description: 'What it is for.' }),
      readOnly: t.exposeBoolean('readOnly', { description: 'Whether it can change nothing.' }),
      grants: t.field({
        type: [GrantType],
        nullable: true,
        description: "Its bounds; null when they are its owner's.",
        resolve: ({ grants }) => (grants === null ? null : storedGrants(grants)),
      }),
      createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
      expiresAt: time('expiresAt', 'When it stops working.'),
      lastUsedAt: time('lastUsedAt', 'To within a minute.'),
      revokedAt: time('revokedAt', 'When it was revoked.'),
    }
  },
})

defineMutation('createApiKey', {
  description:
    'Makes a key for the person who is signed in, or for an organisation. A key cannot make another.',
  schedulable: false,
  input: (t) => ({
    ...credentialFields(t),
    name: t.string({ required: true, description: 'What it is for.' }),
    organizationId: t.id({ description: 'Makes it belong to that organisation.' }),
    grants: t.field({ type: [GrantInput], description: 'Its bounds. Required unless it is read-only.' }),
    readOnly: t.boolean({ description: 'Lets it change nothing.' }),
    lastDay: t.field({ type: 'Date', description: 'It expires when this day ends in UTC.' }),
  }),
  perform: (context, input) => createKey(context, input, present(context.peer).address),
  payload: (t) => ({
    key: t.field({
      type: KeyType,
      nullable: true,
      description: 'The new key.',
      resolve: ({ result }) => result?.key,
    }),
    token: t.string({
      nullable: true,
      description: 'To send as `Authorization: Bearer`. It is shown this once.',
      resolve: ({ result }) => result?.token,
    }),
  }),
})

defineMutation('revokeApiKey', {
  description: 'Stops a key at once.',
  input: (t) => ({ id: t.id({ required: true, description: "The key's id." }) }),
  perform: revokeKey,
  payload: (t) => ({
    key: t.expose('result', { type: KeyType, nullable: true, description: 'As it is now.' }),
  }),
})
