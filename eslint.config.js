import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import svelte from 'eslint-plugin-svelte'
import globals from 'globals'
import ts from 'typescript-eslint'

const TESTS = ['**/*.test.ts', 'test/**', 'vitest.config.ts']

export default defineConfig(
  globalIgnores(['dist', '.regdesk*', '**/.svelte-kit', '**/generated', '**/generated.ts']),
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: ['error', 'always', { null: 'ignore' }] },
  },
  {
    files: ['**/*.ts'],
    ignores: [...TESTS, 'client/*.ts', 'client/src/**'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ['**/*.ts'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['client/src/**'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser } },
    rules: {
      // svelte-check knows the types and generics that this rule cannot see.
      'no-undef': 'off',
      // The app is always served at the root.
      'svelte/no-navigation-without-resolve': 'off',
    },
  },
  {
    files: ['client/src/**'],
    ignores: ['client/src/lib/api/**'],
    rules: {
      'no-restricted-globals': ['error', 'fetch', 'XMLHttpRequest'],
      'no-restricted-imports': [
        'error',
        { paths: [{ name: '@urql/core' }, { name: '$lib/api/client.ts', importNames: ['client'] }] },
      ],
    },
  },
)
