import { defineScript, vars } from 'regdesk/sdk'

export const name = 'Domains'

const SPONSOR = `query ($name: String!) { domain(name: $name) { registrar { handle } } }`
const TRANSFER = `mutation ($input: TransferDomainInput!) { transferDomain(input: $input) { domain { name } } }`

export const move = defineScript({
  name: 'Move domains to another registrar',
  description: 'Moves all the domains in a CSV file, or none. It honours locks, as any transfer does.',
  commitDefault: false,
  timeLimitSeconds: 1800,
  vars: {
    file: vars.file({
      label: 'CSV file',
      description: 'A column of domain names. Any other cells are ignored.',
    }),
    from: vars.object({ type: 'registrar' }),
    to: vars.object({ type: 'registrar' }),
  },
  async run({ data: { file, from, to }, graphql, log, progress }) {
    const rows = file.rows()
    const isName = (cell = ''): boolean => /^\S+\.[^\s\d.,]\S*$/.test(cell) && !cell.includes('@')
    const column = rows.map((cells) => cells.findIndex(isName)).find((index) => index >= 0) ?? 0
    const names = [
      ...new Set(rows.flatMap((cells) => (isName(cells[column]) ? cells.slice(column, column + 1) : []))),
    ]
    if (names.length === 0) throw new Error('The file has no domain names')
    // A heading looks no different from a mistyped name, so the person must judge.
    for (const cells of rows.filter((cells) => !isName(cells[column])))
      log.warning(`Left out a row with no domain name: \`${cells.join(', ')}\``)

    let refused = 0
    for (const [index, name] of names.entries()) {
      progress(index, names.length, name)
      try {
        const { domain } = await graphql<{ domain: { registrar: { handle: string } | null } | null }>(
          SPONSOR,
          { name },
        )
        if (domain?.registrar?.handle !== from.handle) throw new Error(`It is not a domain of ${from.handle}`)
        await graphql(TRANSFER, { input: { name, registrar: to.handle } })
        log.success(`Moved \`${name}\`.`)
      } catch (error) {
        refused++
        log.failure(`\`${name}\`: ${(error as Error).message}`)
      }
    }
    if (refused > 0) throw new Error(`${refused} of ${names.length} cannot be moved`)
    return `Moved ${names.length} from ${from.handle} to ${to.handle}`
  },
})

export const expiring = defineScript({
  name: 'Report expiring domains',
  description: 'Lists the domains that have expired or soon will, as CSV. It changes nothing.',
  vars: {
    days: vars.integer({ label: 'Within days', min: 0, max: 3650, default: 30 }),
    registrar: vars.object({ type: 'registrar', required: false, description: 'Leave it empty for all.' }),
  },
  async run({ data: { days, registrar }, db, log }) {
    const domains = await db.domain.findMany({
      where: { expires: { lte: new Date(Date.now() + days * 86_400_000) }, registrarId: registrar?.id },
      select: { name: true, expires: true, registrar: { select: { handle: true } } },
      orderBy: [{ expires: 'asc' }, { name: 'asc' }],
      take: 10_000,
    })
    log.info(`Found **${domains.length}**.`)
    if (domains.length === 10_000) log.warning('There may be more. Pick a registrar, or fewer days.')
    const lines = domains.map((each) =>
      [each.name, each.expires?.toISOString().slice(0, 10), each.registrar?.handle].join(),
    )
    return ['domain,expires,registrar', ...lines].join('\n')
  },
})
