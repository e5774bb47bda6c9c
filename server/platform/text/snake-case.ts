/** `validFrom` as `valid_from`, which is how a field names its column. */
export const snakeCase = (name: string): string => name.replace(/[A-Z]/g, '_$&').toLowerCase()
