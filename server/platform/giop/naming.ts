import { CdrWriter } from './cdr-writer.ts'
import { UserException } from './exceptions.ts'
import { readIor, type ObjectReference } from './ior.ts'
import { RemoteObject } from './remote-object.ts'

export interface NamedObject {
  host: string
  port: number
  /** A path of `id.kind` steps between slashes. */
  name: string
}

/** Asks a naming service where an object is. */
export async function resolveName(
  { host, port, name }: NamedObject,
  signal: AbortSignal,
): Promise<ObjectReference> {
  const steps = name.split('/').map((step) => step.split('.'))
  const input = new CdrWriter().ulong(steps.length)
  for (const [id = '', kind = ''] of steps) input.string(id).string(kind)

  const service = new RemoteObject(() => [{ host, port, key: Buffer.from('NameService') }], signal)
  try {
    return readIor(await service.invoke('resolve', input))
  } catch (error) {
    if (!(error instanceof UserException)) throw error
    throw new Error(`The naming service cannot resolve ${name}. ${error.message}`, { cause: error })
  } finally {
    service.close()
  }
}
