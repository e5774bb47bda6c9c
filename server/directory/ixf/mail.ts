import { speaking } from '../../platform/branding.ts'
import { groupBy } from '../../platform/collections.ts'
import type { Language } from '../../platform/language.ts'
import { queueMail, type Draft } from '../../platform/mail/outbox.ts'
import { inTransaction } from '../../platform/transaction.ts'
import { LIVE } from '../records/read.ts'
import type { IxfCall } from './source.ts'

const ixfTexts = speaking('ixf', {
  subject: ['AS{asn}: exchanges report other connections', 'AS{asn}: peeringové uzly hlásí jiná připojení'],
  text: [
    'Hello,\n\nwhat these exchanges publish about {network} (AS{asn}) differs from our directory. New proposals:\n\n{exchanges}\n\nSign in and open the network to accept or dismiss them.\n\n{registry}',
    'Dobrý den,\n\núdaje těchto uzlů o síti {network} (AS{asn}) se liší od našeho adresáře. Nové návrhy:\n\n{exchanges}\n\nPo přihlášení je můžete u své sítě přijmout, nebo odmítnout.\n\n{registry}',
  ],
})

const TECHNICAL = ['NOC', 'Technical', 'Policy']

/** One mail for each network, however many exchanges it concerns: to its admins, or else its technical contacts. */
export async function mailNewProposals(call: IxfCall): Promise<void> {
  const { branding } = call.config
  await inTransaction(call, async ({ db }) => {
    const fresh = await db.$queryRaw<{ networkId: number; exchange: string }[]>`
      UPDATE ixf_proposals SET notified = true WHERE NOT notified
      RETURNING network_id AS "networkId", (SELECT name FROM exchanges WHERE id = exchange_id) AS exchange`
    const ofNetwork = groupBy(fresh, ({ networkId }) => networkId)
    const admins = {
      where: { isAdmin: true, user: { disabled: false } },
      select: { user: { select: { email: true, language: true } } },
    }
    const networks = await db.network.findMany({
      where: { id: { in: [...ofNetwork.keys()] } },
      include: {
        organization: { select: { memberships: admins } },
        contactPoints: { where: { ...LIVE, role: { in: TECHNICAL } } },
      },
    })
    const drafts = networks.flatMap(({ id, name, asn, organization: { memberships }, contactPoints }) => {
      const people: { email: string | null; language?: Language }[] =
        memberships.length > 0 ? memberships.map(({ user }) => user) : contactPoints
      const exchanges = [...groupBy(ofNetwork.get(id) ?? [], ({ exchange }) => exchange)].map(
        ([exchange, { length }]) => `${exchange}: ${length}`,
      )
      return [...new Map(people.map((each) => [each.email, each.language ?? 'en']))].flatMap(
        ([recipient, language]): Draft[] => {
          const say = ixfTexts(branding, language)
          const values = {
            asn: String(asn),
            network: name,
            exchanges: exchanges.join('\n'),
            registry: branding.name[language],
          }
          return recipient
            ? [{ recipient, language, subject: say('subject', values), body: say('text', values) }]
            : []
        },
      )
    })
    await queueMail(db, ...drafts)
  })
}
