import type { CodegenConfig } from '@graphql-codegen/cli'

const config: CodegenConfig = {
  schema: 'schema/schema.graphql',
  documents: 'client/src/**/*.graphql',
  generates: {
    'client/src/lib/api/generated.ts': {
      plugins: ['typescript-operations', 'typed-document-node', './tools/svelte-hooks.js'],
      config: {
        useTypeImports: true,
        strictScalars: true,
        scalars: {
          Asn: 'number',
          UUID: 'string',
          Date: 'string',
          DateTime: 'string',
          Decimal: 'string',
          JSON: 'unknown',
          Upload: 'File',
        },
      },
    },
  },
}

export default config
