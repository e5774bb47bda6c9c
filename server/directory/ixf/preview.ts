import { authorise } from '../../access/viewer.ts'
import { present } from '../../platform/collections.ts'
import type { Exchange } from '../../platform/database.ts'
import { byId, parseInput } from '../../platform/input.ts'
import { refuse, Refusal } from '../../platform/refusal.ts'
import { authoriseOnSome, canOnSome, pathOf } from '../records/access.ts'
import { LIVE } from '../records/read.ts'
import { feedInput } from './import.ts'
import { planImport, type Plan } from './plan.ts'
import { countFeedRequest, type IxfCall, readFeed, requireExchange, requireNetwork } from './source.ts'

const AT_ONCE = 8

export interface Preview extends Plan {
  exchange: Exchange
  /** Why the import would fail. */
  error: string | null
}

/** What an import would do, for an exchange, or for a network at the exchanges that know it. It changes nothing. */
export async function previewIxf(call: IxfCall, input: unknown): Promise<Preview[]> {
  const { db, viewer } = call
  if (!canOnSome(viewer, 'run', 'exchange')) authoriseOnSome(viewer, 'update', 'connection')
  const { exchangeId, networkId, file } = parseInput(
    feedInput.extend({ networkId: byId.shape.id.nullish() }),
    input,
  )
  const network = networkId == null ? null : await requireNetwork(db, networkId)
  const exchange = exchangeId == null ? null : await requireExchange(db, exchangeId)
  if (!exchange && (file || !network)) refuse('INVALID', 'Required', 'exchangeId')
  if (network) authorise(viewer, 'update', pathOf('connection', network))
  else authorise(viewer, 'run', pathOf('exchange', present(exchange)))
  await countFeedRequest(call)

  const knowing = [
    { connections: { some: { ...LIVE, networkId: network?.id } } },
    { ixfProposals: { some: { networkId: network?.id } } },
  ]
  const exchanges = exchange
    ? [exchange]
    : await db.exchange.findMany({
        where: { ...LIVE, ixfUrl: { not: null }, OR: knowing },
        orderBy: { name: 'asc' },
      })

  async function preview(exchange: Exchange): Promise<Preview> {
    try {
      const plan = await planImport(db, exchange.id, await readFeed(call, exchange, file))
      if (!network) return { ...plan, exchange, error: null }
      // The rest of a feed is the exchange's business.
      const problems = plan.problems.filter((problem) => problem.startsWith(`AS${network.asn}:`))
      return {
        ...plan,
        exchange,
        error: null,
        problems,
        steps: plan.steps.filter((step) => step.networkId === network.id),
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      return {
        exchange,
        error: error.problems[0]?.message ?? null,
        rows: 0,
        problems: [],
        steps: [],
        needsConfirmation: false,
      }
    }
  }
  const previews: Preview[] = []
  for (let start = 0; start < exchanges.length; start += AT_ONCE)
    previews.push(...(await Promise.all(exchanges.slice(start, start + AT_ONCE).map(preview))))
  return previews
}
