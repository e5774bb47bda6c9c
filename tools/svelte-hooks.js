// A GraphQL Code Generator plug-in: one typed hook for each named operation.
import { Kind } from 'graphql'

/** @type {import('@graphql-codegen/plugin-helpers').PluginFunction} */
export const plugin = (_schema, documents) => ({
  prepend: ["import { mutationHook, queryHook, subscriptionHook } from './hooks.svelte.ts'"],
  content: documents
    .flatMap(({ document }) => document?.definitions ?? [])
    .filter((definition) => definition.kind === Kind.OPERATION_DEFINITION)
    .map(({ name, operation }) => {
      if (!name) throw new Error('Every operation needs a name, because its hook is called after it')
      return `export const use${name.value} = /* @__PURE__ */ ${operation}Hook(${name.value}Document)`
    })
    .join('\n'),
})
