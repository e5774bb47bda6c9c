import { Client, fetchExchange, type CombinedError } from '@urql/core'
import { common } from '../texts.ts'

export interface Problem {
  code: string
  field: string | null
  message: string
}

// No cache: staff act on money, so every view asks the server.
export const client = new Client({
  url: '/graphql',
  exchanges: [fetchExchange],
  preferGetMethod: false,
  fetchSubscriptions: true,
})

export function problemOf({ graphQLErrors: [error] }: CombinedError): Problem {
  if (!error) return { code: 'OFFLINE', field: null, message: common.offline }
  const { code } = error.extensions
  return { code: typeof code === 'string' ? code : 'INVALID', field: null, message: error.message }
}
