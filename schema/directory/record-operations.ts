import type { InputFieldMap, ObjectRef } from '@pothos/core'
import { holderTypeOf } from '../../server/directory/records/access.ts'
import { KINDS } from '../../server/directory/records/kinds.ts'
import { LIVE, meetingPlaces, networkByAsn } from '../../server/directory/records/read.ts'
import {
  createRecord,
  deleteRecord,
  OWNED_TYPES,
  restoreRecord,
  updateRecord,
  type OwnedType,
} from '../../server/directory/records/records.ts'
import { byId, parseInput } from '../../server/platform/input.ts'
import { builder, LOOKUP, PUBLIC, type Context, type InputBuilder, type SchemaTypes } from '../builder.ts'
import { connectionOf, newestFirst, pageArguments } from '../connection.ts'
import { defineMutation } from '../mutation.ts'
import { inputFields } from './record-fields.ts'
import * as types from './records.ts'

const REFS = {
  network: types.NetworkType,
  facility: types.FacilityType,
  exchange: types.ExchangeType,
  contactPoint: types.ContactPointType,
  prefix: types.PrefixType,
  connection: types.PeeringType,
  networkPresence: types.NetworkPresenceType,
  exchangePresence: types.ExchangePresenceType,
} as Record<OwnedType, unknown> as Record<OwnedType, ObjectRef<SchemaTypes, object>>

const find = ({ db }: Context, type: OwnedType, id: number): Promise<object | null> =>
  (db[type] as { findUnique(query: object): Promise<object | null> }).findUnique({ where: { ...LIVE, id } })

const idField = (t: InputBuilder): InputFieldMap => ({
  id: t.id({ required: true, description: "The record's id." }),
})

for (const type of OWNED_TYPES) {
  const { name } = REFS[type]
  const { parents, fields } = KINDS[type]
  const parentFields = (t: InputBuilder, required: boolean): InputFieldMap =>
    Object.fromEntries(
      parents.map((parent) => [`${parent}Id`, t.id({ required, description: `The ${parent}'s id.` })]),
    )
  const define = (
    verb: string,
    description: string,
    act: typeof createRecord,
    input: (t: InputBuilder) => InputFieldMap,
  ): void =>
    defineMutation(`${verb}${name}`, {
      description,
      input,
      perform: async (context, given) => find(context, type, await act(context, type, given)),
      payload: (t) => ({
        [name.replace(/^./, (first) => first.toLowerCase())]: t.expose('result', {
          type: REFS[type],
          nullable: true,
          description: 'As it is now.',
        }),
      }),
    })

  define('create', 'Adds one.', createRecord, (t) => ({
    ...parentFields(t, true),
    ...inputFields(t, type, true),
  }))
  if (Object.keys(fields).length > 0) {
    define(
      'update',
      'Changes one. A field left out stays as it is, and null clears it.',
      updateRecord,
      (t) => ({
        ...idField(t),
        ...(holderTypeOf(type) === type && parentFields(t, false)),
        ...inputFields(t, type, false),
      }),
    )
  }
  define('restore', 'Brings back a deleted one, with the parts that went with it.', restoreRecord, idField)
  defineMutation(`delete${name}`, {
    description:
      "Deletes one with its parts, so that it can be restored. Only staff can delete one that others' records use.",
    input: idField,
    perform: (context, input) => deleteRecord(context, type, input),
  })
}

for (const [type, plural] of [
  ['network', 'networks'],
  ['facility', 'facilities'],
  ['exchange', 'exchanges'],
] as const) {
  const page = connectionOf(REFS[type])
  builder.queryFields((t) => ({
    [type]: t.field({
      type: REFS[type],
      nullable: true,
      description: `One ${type}.`,
      authScopes: PUBLIC,
      extensions: LOOKUP,
      args: { id: t.arg.id({ required: true, description: 'Its id.' }) },
      async resolve(_root, args, context) {
        await context.peer?.countLookup()
        return find(context, type, parseInput(byId, args).id)
      },
    }),
    [plural]: t.field({
      type: page,
      description: `All ${plural}, newest first. \`entities\` has filters and orders.`,
      authScopes: PUBLIC,
      extensions: LOOKUP,
      args: {
        ...pageArguments(t.arg),
        organizationId: t.arg.id({ description: 'Only those of this organisation.' }),
      },
      async resolve(_root, { organizationId: id, ...rest }, { db, peer }) {
        await peer?.countLookup()
        return newestFirst<object>(
          db[type],
          { ...LIVE, organizationId: id == null ? undefined : parseInput(byId, { id }).id },
          rest,
          {},
        )
      },
    }),
  }))
}

const PlacesType = builder.objectRef<Awaited<ReturnType<typeof meetingPlaces>>>('MeetingPlaces').implement({
  description: 'Where two networks are both present.',
  authScopes: PUBLIC,
  fields: (t) => ({
    exchanges: t.field({
      type: [types.ExchangeType],
      description: 'By name.',
      resolve: ({ exchanges }) => exchanges,
    }),
    facilities: t.field({
      type: [types.FacilityType],
      description: 'By name.',
      resolve: ({ facilities }) => facilities,
    }),
  }),
})

builder.queryFields((t) => ({
  networkByAsn: t.field({
    type: types.NetworkType,
    nullable: true,
    description: 'One network.',
    authScopes: PUBLIC,
    extensions: LOOKUP,
    args: { asn: t.arg({ type: 'Asn', required: true, description: 'Its number.' }) },
    async resolve(_root, { asn }, { db, peer }) {
      await peer?.countLookup()
      return networkByAsn(db, asn)
    },
  }),
  meetingPlaces: t.field({
    type: PlacesType,
    description: 'Where two networks can meet.',
    authScopes: PUBLIC,
    extensions: LOOKUP,
    args: {
      asn: t.arg({ type: 'Asn', required: true, description: 'One network.' }),
      otherAsn: t.arg({ type: 'Asn', required: true, description: 'The other.' }),
    },
    async resolve(_root, { asn, otherAsn }, { db, peer }) {
      await peer?.countLookup()
      return meetingPlaces(db, [asn, otherAsn])
    },
  }),
}))
