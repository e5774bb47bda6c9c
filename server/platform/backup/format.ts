import { z } from 'zod'

// A backup is this text, in gzip, whose checksum and length guard all of it:
//
//   regdesk backup 1
//   the manifest, as one line of JSON
//   the rows of each table in the manifest's order, and then the jobs, a line each as COPY writes them
//   end of backup
//
// Backups outlive releases. Whatever changes here, format 1 must stay readable.

export const SIGNATURE = 'regdesk backup '
export const FORMAT = 1
export const TRAILER = 'end of backup\n'

const count = z.int().nonnegative()

export const manifestShape = z.object({
  release: z.string().regex(/^[\w.+-]+$/),
  createdAt: z.iso.datetime(),
  migrations: z.array(z.object({ name: z.string().regex(/^\w+$/), checksum: z.string() })).min(1),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()), rows: count })),
  sequences: z.array(
    z.object({ name: z.string(), lastValue: z.string().regex(/^-?\d+$/), isCalled: z.boolean() }),
  ),
  jobs: count,
})

export type Manifest = z.infer<typeof manifestShape>

export const rowsIn = ({ tables }: Manifest): number => tables.reduce((sum, { rows }) => sum + rows, 0)

/** For a transaction: values are spelt alike whatever the server's settings, and no time limit applies. */
export const COPY_SETTINGS = `
  SET LOCAL client_encoding = 'UTF8';
  SET LOCAL TimeZone = 'UTC';
  SET LOCAL DateStyle = 'ISO';
  SET LOCAL IntervalStyle = 'postgres';
  SET LOCAL extra_float_digits = 3;
  SET LOCAL row_security = off;
  SET LOCAL statement_timeout = 0;
  SET LOCAL idle_in_transaction_session_timeout = 0`
