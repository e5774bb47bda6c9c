import type { InputFieldMap, ObjectRef } from '@pothos/core'
import type { Call } from '../../server/access/viewer.ts'
import { deleteObject, setStates, updateObject } from '../../server/registry/objects/change.ts'
import { createObject } from '../../server/registry/objects/create.ts'
import { OBJECT_TYPES, type ObjectType } from '../../server/registry/objects/kinds.ts'
import type { ObjectRecord } from '../../server/registry/objects/records.ts'
import { statesFor } from '../../server/registry/objects/states.ts'
import { transferObject } from '../../server/registry/objects/transfer.ts'
import { disclose, type View } from '../../server/whois/disclosure.ts'
import type { InputBuilder, SchemaTypes } from '../builder.ts'
import { defineMutation } from '../mutation.ts'
import { VIEW_TYPES } from '../whois/queries.ts'
import { keyInput, OBJECT_INPUTS } from './object-inputs.ts'

for (const type of OBJECT_TYPES) {
  const ref = VIEW_TYPES[type] as ObjectRef<SchemaTypes, View>
  const define = (
    name: string,
    description: string,
    action: (call: Call, type: ObjectType, input: unknown) => Promise<ObjectRecord>,
    input: (t: InputBuilder) => InputFieldMap,
  ): void =>
    defineMutation(name, {
      description,
      input: (t) => ({ ...keyInput(t, type), ...input(t) }),
      perform: async (context, given) => disclose(context.viewer, await action(context, type, given)),
      payload: (t) => ({
        [type]: t.expose('result', { type: ref, nullable: true, description: 'As it is now.' }),
      }),
    })

  define(`create${ref.name}`, `Adds a ${type}.`, createObject, (t) => ({
    registrar: t.string({ required: true, description: 'The handle of its sponsor.' }),
    ...OBJECT_INPUTS[type](t, true),
  }))

  define(
    `update${ref.name}`,
    `Changes a ${type}, unless a state prohibits it. A field left out stays as it is, and null clears it.`,
    updateObject,
    (t) => OBJECT_INPUTS[type](t, false),
  )

  define(
    `transfer${ref.name}`,
    `Moves a ${type} to another registrar, unless a state prohibits it.`,
    transferObject,
    (t) => ({
      registrar: t.string({ required: true, description: 'The handle of its new sponsor.' }),
      password: t.string({ description: 'A transfer password. Staff may leave it out.' }),
    }),
  )

  define(`set${ref.name}States`, `Sets and lifts states: ${statesFor(type).join(', ')}.`, setStates, (t) => ({
    add: t.stringList({ description: 'The codes to set.' }),
    remove: t.stringList({ description: 'The codes to lift.' }),
  }))

  defineMutation(`delete${ref.name}`, {
    description: `Deletes a ${type}, unless it is in use or a state prohibits it.`,
    input: (t) => keyInput(t, type),
    perform: (context, input) => deleteObject(context, type, input),
  })
}
