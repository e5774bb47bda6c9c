import DataLoader from 'dataloader'
import type { Context } from './builder.ts'

/** Gathers the ids that one request asks about, so that a page costs the same queries whatever its size. */
export function batched<Value>(
  load: (context: Context, ids: readonly bigint[]) => Promise<Map<bigint, Value>>,
): (context: Context, id: bigint) => Promise<Value | undefined> {
  const loaders = new WeakMap<Context, DataLoader<bigint, Value | undefined>>()
  return (context, id) => {
    const loadAll = async (ids: readonly bigint[]): Promise<(Value | undefined)[]> => {
      const found = await load(context, ids)
      return ids.map((each) => found.get(each))
    }
    // No cache: a later mutation of the same request may change the answer.
    const loader = loaders.get(context) ?? new DataLoader(loadAll, { cache: false })
    loaders.set(context, loader)
    return loader.load(id)
  }
}
