import { words } from './texts.ts'

/** Who is asked for their password. */
export interface Asked {
  email: string
  hasCodes: boolean
}

export interface Credentials {
  password: string
  code: string
}

/** The API's words blame the address too, which nobody types here. */
export const WRONG_PASSWORD = { INVALID_CREDENTIALS: { field: 'password', message: words.wrongPassword } }
