/** `crypto.randomUUID` exists only on secure origins, and staff may reach the app over plain HTTP. */
export const newIdempotencyKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-')
