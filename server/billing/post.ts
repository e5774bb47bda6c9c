import { createHash } from 'node:crypto'
import { groupBy, present } from '../platform/collections.ts'
import type { Db } from '../platform/database.ts'
import { insertPostings } from './insert-postings.ts'
import { takeNumbers } from './numbering.ts'
import { creditKeyOf, type CreditKey, type Parties, type PostingDraft } from './posting.ts'

interface Posted {
  id: bigint
  invoiceNumber: string | null
}

/** The one way into the ledger. The caller has locked the registrars with `lockCustomers`. */
export async function post(db: Db, drafts: readonly PostingDraft[]): Promise<Map<PostingDraft, Posted>> {
  if (drafts.length === 0) return new Map()
  const invoiced = drafts.filter(({ invoice }) => invoice)
  const creditIds = await openCredits(db, drafts)
  const partiesIds = await keepParties(db, new Set(invoiced.map(({ invoice }) => present(invoice).parties)))
  const numbers = await takeNumbers(db, invoiced, ({ credit, invoice, taxDate }) => ({
    zoneId: credit.zoneId,
    type: present(invoice).type,
    year: Number(taxDate.slice(0, 4)),
  }))
  const ids = await reserveIds(db, drafts.length)

  const postings = drafts.map((draft, index) => ({
    id: present(ids[index]),
    creditId: present(creditIds.get(creditKeyOf(draft.credit))),
    draft,
    numbered: numbers.get(draft),
    partiesId: draft.invoice && partiesIds.get(draft.invoice.parties),
  }))
  await insertPostings(db, postings)
  return new Map(
    postings.map(({ draft, id, numbered }) => [draft, { id, invoiceNumber: numbered?.number ?? null }]),
  )
}

async function openCredits(db: Db, drafts: readonly PostingDraft[]): Promise<Map<string, number>> {
  const wanted: CreditKey[] = [...groupBy(drafts, ({ credit }) => creditKeyOf(credit)).values()].map(
    ([{ credit }]) => credit,
  )
  const found = await db.credit.findMany({
    where: { registrarId: { in: wanted.map((key) => key.registrarId) } },
  })
  const known = new Set(found.map(creditKeyOf))
  const data = wanted.filter((key) => !known.has(creditKeyOf(key)))
  const opened = data.length > 0 ? await db.credit.createManyAndReturn({ data }) : []
  return new Map([...found, ...opened].map((credit) => [creditKeyOf(credit), credit.id]))
}

async function keepParties(db: Db, all: Set<Parties>): Promise<Map<Parties, number>> {
  const digests = new Map(
    [...all].map((each) => [each, createHash('sha256').update(JSON.stringify(each)).digest('hex')]),
  )
  const idsByDigest = async (): Promise<Map<string, number>> => {
    const where = { digest: { in: [...digests.values()] } }
    const rows = await db.invoiceParties.findMany({ where, select: { id: true, digest: true } })
    return new Map(rows.map(({ digest, id }) => [digest, id]))
  }
  let ids = await idsByDigest()
  const data = [...digests]
    .filter(([, digest]) => !ids.has(digest))
    .map(([each, digest]) => ({ ...each, digest }))
  if (data.length > 0) {
    data.sort((a, b) => (a.digest < b.digest ? -1 : 1))
    await db.invoiceParties.createMany({ data, skipDuplicates: true })
    ids = await idsByDigest()
  }
  return new Map([...digests].map(([each, digest]) => [each, present(ids.get(digest))]))
}

async function reserveIds(db: Db, count: number): Promise<bigint[]> {
  const [{ ids }] = await db.$queryRaw<[{ ids: string }]>`
    SELECT string_agg(nextval('postings_id_seq')::text, ',') AS ids FROM generate_series(1, ${count}::int)`
  return ids.split(',').map(BigInt)
}
