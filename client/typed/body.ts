/** JSON, or a GraphQL multipart request when the variables hold files. */
export function bodyOf(query: string, variables: object): string | FormData {
  const files: { path: string; file: Blob }[] = []
  const paths = new Map<unknown, string>()
  const operations = JSON.stringify({ query, variables }, function (this: unknown, key, value: unknown) {
    const parent = paths.get(this)
    const path = parent ? `${parent}.${key}` : key
    if (value instanceof Blob) {
      files.push({ path, file: value })
      return null
    }
    if (typeof value === 'object') paths.set(value, path)
    return value
  })
  if (files.length === 0) return operations

  const form = new FormData()
  form.set('operations', operations)
  form.set('map', JSON.stringify(Object.fromEntries(files.map(({ path }, index) => [index, [path]]))))
  for (const [index, { file }] of files.entries()) form.set(String(index), file)
  return form
}
