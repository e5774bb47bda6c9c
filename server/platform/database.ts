import type { Prisma } from './generated/prisma/client.ts'

export * from './generated/prisma/client.ts'

/** The client or a transaction on it; a transaction opened on a transaction is a savepoint. */
export type Db = Prisma.TransactionClient
