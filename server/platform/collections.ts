export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

/** For a lookup that the code around it guarantees to succeed. */
export function present<Value>(value: Value | null | undefined): Value {
  if (value == null) throw new Error('A value that must be present is missing')
  return value
}
