import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { can, type Call } from '../../access/viewer.ts'
import type { Branding } from '../../platform/branding.ts'
import { spend } from '../../platform/counters.ts'
import type { Db, Exchange, Network } from '../../platform/database.ts'
import { fetchGuarded, type FetchSettings } from '../../platform/fetch-guarded.ts'
import { refuse } from '../../platform/refusal.ts'
import type { SourceFile } from '../../platform/source-file.ts'
import { openText } from '../../platform/text/encoding.ts'
import { LIVE } from '../records/read.ts'
import { parseFeed, type FeedRow } from './feed.ts'

export interface IxfCall extends Call {
  config: { fetch: FetchSettings; branding: Branding }
}

export async function requireExchange(db: Db, id: number): Promise<Exchange> {
  return (
    (await db.exchange.findUnique({ where: { ...LIVE, id } })) ??
    refuse('NOT_FOUND', 'There is no such exchange', 'exchangeId')
  )
}

export async function requireNetwork(db: Db, id: number): Promise<Network> {
  return (
    (await db.network.findUnique({ where: { ...LIVE, id } })) ??
    refuse('NOT_FOUND', 'There is no such network', 'networkId')
  )
}

/** A feed makes us fetch from someone else's server, or write to other people, so only staff may ask without end. */
export async function countFeedRequest({ db, viewer }: Call): Promise<void> {
  if (
    !can(viewer, 'run', 'org') &&
    !(await spend(db, { of: `feeds for ${viewer.userId}`, most: 60, minutes: 60 }))
  )
    refuse('TOO_MANY_REQUESTS', 'Too many previews and imports. Try again in an hour')
}

/** From the file if there is one, and else from the exchange's URL. */
export async function readFeed(
  { config }: IxfCall,
  { ixfUrl }: Exchange,
  file?: SourceFile | null,
): Promise<FeedRow[]> {
  if (file && file.size > config.fetch.mostBytes)
    refuse(
      'LIMIT_EXCEEDED',
      `The file is larger than ${config.fetch.mostBytes.toLocaleString('en')} bytes`,
      'file',
    )
  const fetched = async (): Promise<SourceFile> => {
    const bytes = await fetchGuarded(ixfUrl ?? refuse('NO_URL', 'The exchange has no IX-F URL'), config.fetch)
    return { name: '', size: bytes.length, bytes: () => Readable.from([bytes]) }
  }
  return parseFeed(await text((await openText(file ?? (await fetched())))()))
}
