import { t } from './texts.ts'

export interface Credentials {
  password: string
  code: string
}

/** The API's words blame the address too, which nobody types here. */
export const WRONG_PASSWORD = { INVALID_CREDENTIALS: { field: 'password', message: t.wrongPassword } }
