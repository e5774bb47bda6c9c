import type { CdrReader } from './cdr-reader.ts'

/** `IDL:Module/NAME:1.0` is `NAME`. */
const nameOf = (repositoryId: string): string => /([^/:]+):[\d.]+$/.exec(repositoryId)?.[1] ?? repositoryId

/** One that the interface declares. */
export class UserException extends Error {
  constructor(readonly repositoryId: string) {
    super(`The server raised ${nameOf(repositoryId)}`)
  }
}

const COMPLETION = ['was carried out', 'was not carried out']

/** One that the server's ORB raised. */
export class SystemException extends Error {
  constructor(body: CdrReader) {
    const [name, minor, completion] = [nameOf(body.string()), body.ulong(), body.ulong()]
    const outcome = COMPLETION[completion] ?? 'may have been carried out'
    super(`The server raised ${name} (minor code 0x${minor.toString(16)}). The call ${outcome}`)
  }
}
