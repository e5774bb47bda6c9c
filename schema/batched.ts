import DataLoader from 'dataloader'
import type { Context } from './builder.ts'

/** Gathers the ids that one request asks about, so that a page costs the same queries whatever its size. */
export function batched<Key, Value>(
  load: (context: Context, ids: readonly Key[]) => Promise<Map<Key, Value>>,
): (context: Context, id: Key) => Promise<Value | undefined> {
  const loaders = new WeakMap<Context, DataLoader<Key, Value | undefined>>()
  return (context, id) => {
    const loadAll = async (ids: readonly Key[]): Promise<(Value | undefined)[]> => {
      const found = await load(context, ids)
      return ids.map((each) => found.get(each))
    }
    // No cache: a later mutation of the same request may change the answer.
    const loader = loaders.get(context) ?? new DataLoader(loadAll, { cache: false })
    loaders.set(context, loader)
    return loader.load(id)
  }
}
