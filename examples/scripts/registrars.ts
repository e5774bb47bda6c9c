import { defineScript, vars } from 'regdesk/sdk'

export const name = 'Registrars'

const CREATE = `mutation ($input: CreateRegistrarInput!) { createRegistrar(input: $input) { registrar { handle } } }`
const ORGANIZATION = `mutation ($name: String!) { createOrganization(input: { name: $name }) { organization { id } } }`
const INVITE = `mutation ($input: InviteMemberInput!) { inviteMember(input: $input) { errors { code } } }`

export const setUp = defineScript({
  name: 'Set up a registrar',
  description:
    'Creates the registrar and its organisation, gives it the next free variable symbol, and invites its first admin.',
  commitDefault: false,
  vars: {
    handle: vars.string({ regex: /^REG-[A-Z0-9-]+$/, description: 'Such as REG-EXAMPLE.' }),
    name: vars.string({ maxLength: 100 }),
    zones: vars.multiObject({ type: 'zone' }),
    chargeVat: vars.boolean({ label: 'Charge VAT', default: true }),
    admin: vars.string({ label: 'E-mail of its admin', widget: 'email', required: false }),
  },
  async run({ data: { handle, name, zones, chargeVat, admin }, db, graphql, log }) {
    const registrars = await db.registrar.findMany({ select: { variableSymbol: true } })
    const variableSymbol = String(
      Math.max(1000, ...registrars.map((each) => Number(each.variableSymbol))) + 1,
    )

    const created = await graphql<{ createOrganization: { organization: { id: string } } }>(ORGANIZATION, {
      name,
    })
    const ownerId = created.createOrganization.organization.id
    await graphql(CREATE, {
      input: { handle, name, ownerId, variableSymbol, chargeVat, zones: zones.map((zone) => zone.name) },
    })
    log.success(`Created **${handle}**, whose payments go under the symbol \`${variableSymbol}\`.`)

    if (admin) await graphql(INVITE, { input: { organizationId: ownerId, email: admin, asAdmin: true } })
    else log.warning('Nobody was invited, so only staff can manage it.')
    return { handle, variableSymbol }
  },
})
