import type { FieldMap, InputFieldMap, InputFieldRef, InputShapeFromFields } from '@pothos/core'
import type { Schedulable } from '../server/http/stored-mutation.ts'
import { Refusal, type Problem } from '../server/platform/refusal.ts'
import { builder, type Context, type InputBuilder, PUBLIC, type SchemaTypes, SIGNED_IN } from './builder.ts'

export const UserError = builder.objectRef<Problem>('UserError').implement({
  description: 'An expected failure of a mutation.',
  authScopes: PUBLIC,
  fields: (t) => ({
    code: t.exposeString('code', { description: 'Stable and machine-readable, such as `NOT_FOUND`.' }),
    field: t.exposeString('field', { nullable: true, description: 'The input at fault, as a dotted path.' }),
    message: t.exposeString('message', { description: 'The cause, in English.' }),
  }),
})

export const idempotencyKey = (t: InputBuilder): InputFieldRef<SchemaTypes, string | null | undefined> =>
  t.string({
    description:
      'A repeat with the same key gets the first result. The same key with other input is refused.',
  })

/** The parent of a payload's fields. `result` is null when the mutation was refused. */
export interface Payload<Result> {
  result: Result | null
  errors: readonly Problem[]
}

export type PayloadFields<Result> = (
  t: PothosSchemaTypes.ObjectFieldBuilder<SchemaTypes, Payload<Result>>,
) => FieldMap

interface Mutation<Input extends InputFieldMap, Result> {
  description: string
  /** Open to guests. Any other mutation needs a user, whose grants the area's function then checks. */
  public?: true
  /** False for one that returns a secret or needs a request. A function checks a stored input. */
  schedulable?: Schedulable<Context>
  input?: (t: InputBuilder) => Input
  perform: (context: Context, input: InputShapeFromFields<Input>) => Promise<Result>
  payload?: PayloadFields<Result>
}

/** Adds a mutation with its `input` and payload types. A refusal becomes the payload's `errors`. */
export function defineMutation<Input extends InputFieldMap, Result>(
  name: string,
  mutation: Mutation<Input, Result>,
): void {
  const title = name.charAt(0).toUpperCase() + name.slice(1)
  const inputType =
    mutation.input &&
    builder.inputType(`${title}Input`, {
      description: `The input of \`${name}\`.`,
      fields: (t): InputFieldMap => mutation.input?.(t) ?? {},
    })
  const payloadType = builder.objectRef<Payload<Result>>(`${title}Payload`).implement({
    description: `The result of \`${name}\`.`,
    authScopes: PUBLIC,
    fields: (t) => ({
      ...mutation.payload?.(t),
      errors: t.field({
        type: [UserError],
        description: 'Why it was refused; empty on success.',
        resolve: ({ errors }) => errors,
      }),
    }),
  })

  builder.mutationField(name, (t) =>
    t.field({
      type: payloadType,
      description: mutation.description,
      authScopes: mutation.public ? PUBLIC : SIGNED_IN,
      extensions: { schedulable: mutation.schedulable ?? true },
      args: inputType
        ? { input: t.arg({ type: inputType, required: true, description: 'What to do.' }) }
        : {},
      async resolve(_root, args: { input?: unknown }, context) {
        try {
          return {
            result: await mutation.perform(context, args.input as InputShapeFromFields<Input>),
            errors: [],
          }
        } catch (error) {
          if (!(error instanceof Refusal)) throw error
          context.onFailure?.(error.problems)
          return { result: null, errors: error.problems }
        }
      },
    }),
  )
}
