import { parseInput } from '../../platform/input.ts'
import type { Place } from '../../platform/load-report.ts'
import { refuse } from '../../platform/refusal.ts'
import { Spool } from '../../platform/spool.ts'
import { quoted, unreadable } from '../../platform/text/unreadable.ts'
import type { XmlElement } from '../../platform/text/xml.ts'
import { asciiName, handle } from '../names.ts'
import { canonicalAddress } from '../objects/dns.ts'
import type { Fields } from '../objects/fields.ts'
import { statesFor } from '../objects/states.ts'
import type { Delegations } from './delegations.ts'
import { depositRecords, type Deposit } from './deposits.ts'
import { contactOf, contactsOf, dnskeysOf, domainOf, registrarOf, token, tokens } from './escrow-objects.ts'
import { generatedHandle } from './generated-handle.ts'

interface HostAddress {
  host: string
  /** Null says only that the host was mentioned. */
  address: string | null
}

interface Reading {
  deposit: Deposit
  delegations: Delegations
  glue: Spool<HostAddress>
  addRegistrar(place: Place, fields: Fields): void
}

/** Statuses that say nothing we would not derive. */
const IMPLIED = ['ok', 'linked', 'inactive']

/** Stages what a deposit deletes and states. Registrars are few, and are handed back instead. */
export async function readDeposit(
  deposit: Deposit,
  delegations: Delegations,
  addRegistrar: Reading['addRegistrar'],
): Promise<void> {
  const { call, report } = delegations.staging
  const top = { file: deposit.file.index, line: 1 }
  const glue = await Spool.open<HostAddress>(call.db, 'deposit_glue', {
    host: ['text', ({ host }) => host],
    address: ['text', ({ address }) => address],
  })
  const reading = { deposit, delegations, glue, addRegistrar }
  delegations.addZone(deposit.zone, top)
  delegations.tellsAllContacts ||= deposit.isFull

  for await (const element of depositRecords(deposit.file)) {
    if (!element.parent) break
    if (/:(csv|rdeCsv)/.test(element.namespace ?? ''))
      unreadable(element.line, 'Deposits in the CSV model are not supported. Ask for the XML model')
    const place = { ...top, line: element.line }
    const read = element.parent.name === 'deletes' ? readDeletion : readObject
    await read(reading, element, place).catch(report.rejecting(place))
  }

  await glue.settle()
  await call.db.$executeRaw`
    DELETE FROM glue WHERE zone = ${deposit.zone} AND (${deposit.isFull} OR host IN (SELECT host FROM deposit_glue))`
  await call.db.$executeRaw`
    INSERT INTO glue SELECT DISTINCT host, ${deposit.zone}, address FROM deposit_glue WHERE address IS NOT NULL`
  if (deposit.isFull) return
  const mentioned = await call.db.$queryRaw<{ host: string }[]>`SELECT DISTINCT host FROM deposit_glue`
  await delegations.refresh(
    mentioned.map(({ host }) => host),
    top,
  )
}

const nameIn = (spelt: string | undefined): string =>
  asciiName(spelt ?? '') ?? refuse('INVALID', `${quoted(spelt)} is not a domain name`)

async function readDeletion(
  { delegations: { staging }, glue }: Reading,
  element: XmlElement,
  place: Place,
): Promise<void> {
  const kind = /:rde(\w+)-/.exec(element.namespace ?? '')?.[1] ?? 'unknown'
  for (const key of element.children) {
    const value = token(key)
    if (kind === 'Domain') await staging.remove('domain', place, nameIn(value))
    else if (kind === 'Contact') await staging.remove('contact', place, parseInput(handle, value))
    else if (kind === 'Host' && key.name === 'name') await glue.add({ host: nameIn(value), address: null })
    else staging.report.note(place, `Deletions of the type ${kind} by ${key.name} are skipped`)
  }
}

async function readObject(reading: Reading, element: XmlElement, place: Place): Promise<void> {
  const { staging } = reading.delegations
  if (element.name === 'domain') {
    await readDomain(reading, element, place)
  } else if (element.name === 'contact') {
    await staging.add(
      'contact',
      place,
      { ...contactOf(element), states: statesOf(reading, element, place) },
      true,
    )
  } else if (element.name === 'host') {
    await addGlue(reading, token(element, 'name'), tokens(element, 'addr'))
  } else if (element.name === 'registrar') {
    reading.addRegistrar(place, registrarOf(element))
  } else if (element.name !== 'header') {
    staging.report.note(place, `Objects of the type ${element.name} are skipped`)
  }
}

async function readDomain(reading: Reading, element: XmlElement, place: Place): Promise<void> {
  const { delegations, deposit } = reading
  const { staging } = delegations
  const name = nameIn(token(element, 'name'))
  const hosts = tokens(element, 'ns', 'hostObj').map(nameIn)
  for (const host of element.all('ns', 'hostAttr')) {
    hosts.push(nameIn(token(host, 'hostName')))
    if (host.at('hostAddr')) await addGlue(reading, token(host, 'hostName'), tokens(host, 'hostAddr'))
  }

  const dnskeys = dnskeysOf(element)
  const keyset = dnskeys.length > 0 ? generatedHandle(dnskeys.map((key) => JSON.stringify(key))) : null
  if (keyset) await staging.add('keyset', place, { handle: keyset, dnskeys, created: null }, true)

  const fields: Fields = { ...domainOf(element), keyset, states: statesOf(reading, element, place) }
  for (const field of ['registrant', 'registrar', 'registered', 'expires'].filter((each) => !fields[each]))
    staging.report.note(place, `The domain's ${field} is not given`)
  if (contactsOf(element, 'billing').length > 0) staging.report.note(place, 'Billing contacts are skipped')
  const techContacts = contactsOf(element, 'tech')
  await delegations.add({ zone: deposit.zone, place, fields: { ...fields, name }, hosts, techContacts })
}

async function addGlue({ glue }: Reading, name: string | undefined, addresses: string[]): Promise<void> {
  const host = nameIn(name)
  await glue.add({ host, address: null })
  for (const spelt of addresses)
    await glue.add({
      host,
      address: canonicalAddress(spelt) ?? refuse('INVALID', `${quoted(spelt)} is not an IP address`),
    })
}

function statesOf({ delegations }: Reading, element: XmlElement, place: Place): string[] {
  const kept: string[] = statesFor(element.name === 'domain' ? 'domain' : 'contact')
  const given = [...element.all('status'), ...element.all('rgpStatus')].map(
    ({ attributes }) => attributes.s?.trim() ?? '',
  )
  for (const status of given.filter((each) => !kept.includes(each) && !IMPLIED.includes(each)))
    delegations.staging.report.note(place, `The status ${quoted(status)} is skipped`)
  return given.filter((status) => kept.includes(status))
}
