import type { FieldMap } from '@pothos/core'
import type { Port } from '../../server/directory/ixf/feed.ts'
import type { PlannedStep } from '../../server/directory/ixf/plan.ts'
import type { Preview } from '../../server/directory/ixf/preview.ts'
import type { IxfAction } from '../../server/platform/database.ts'
import { builder, SIGNED_IN, type SchemaTypes } from '../builder.ts'
import { DESCRIPTIONS } from './record-fields.ts'
import { ExchangeType, network } from './records.ts'

const Action = builder.enumType('IxfAction', {
  description: 'What happens to a connection.',
  values: {
    ADD: { description: 'The feed has it, and the directory has not.' },
    CHANGE: { description: 'They share an address, and differ otherwise.' },
    REMOVE: { description: 'The directory has it, and the feed has not.' },
  },
})

export const ReasonType = builder.enumType('IxfReason', {
  description: 'Why a step is applied, or only proposed.',
  values: {
    UPDATES_ALLOWED: { description: 'Applied: the network allows updates.' },
    UPDATES_NOT_ALLOWED: { description: 'Proposed: the network reviews them.' },
    ADDRESS_TAKEN: { description: "Proposed: another network's connection still has the address." },
  },
})

const PortType = builder.objectRef<Port>('IxfPort').implement({
  description: 'A connection at one moment.',
  authScopes: SIGNED_IN,
  fields: (t) => ({
    ipv4: t.exposeString('ipv4', { nullable: true, description: 'Its IPv4 address.' }),
    ipv6: t.exposeString('ipv6', { nullable: true, description: 'Its IPv6 address.' }),
    speed: t.exposeInt('speed', { description: DESCRIPTIONS.speed[1] }),
    routeServerPeer: t.exposeBoolean('routeServerPeer', { description: DESCRIPTIONS.routeServerPeer[1] }),
    operational: t.exposeBoolean('operational', { description: DESCRIPTIONS.operational[1] }),
  }),
})

export const stepFields = (
  t: PothosSchemaTypes.ObjectFieldBuilder<
    SchemaTypes,
    { action: IxfAction; networkId: number; before: unknown; after: unknown }
  >,
): FieldMap => ({
  action: t.expose('action', { type: Action, description: 'What happens.' }),
  ...network(t),
  before: t.field({
    type: PortType,
    nullable: true,
    description: 'Null for an addition.',
    resolve: ({ before }) => before as Port | null,
  }),
  after: t.field({
    type: PortType,
    nullable: true,
    description: 'Null for a removal.',
    resolve: ({ after }) => after as Port | null,
  }),
})

const StepType = builder.objectRef<PlannedStep>('IxfStep').implement({
  description: 'One thing that an import would do.',
  authScopes: SIGNED_IN,
  fields: (t) => ({
    ...stepFields(t),
    reason: t.expose('reason', { type: ReasonType, description: 'Whether it would be applied, and why.' }),
  }),
})

export const PROBLEMS = 'What was dropped from the feed, and why.'

export const PreviewType = builder.objectRef<Preview>('IxfPreview').implement({
  description: 'What an import would do at one exchange.',
  authScopes: SIGNED_IN,
  fields: (t) => ({
    exchange: t.expose('exchange', { type: ExchangeType, description: 'Where.' }),
    error: t.exposeString('error', { nullable: true, description: 'Why it would fail.' }),
    rows: t.exposeInt('rows', { description: 'How many usable rows the feed has.' }),
    problems: t.exposeStringList('problems', { description: PROBLEMS }),
    needsConfirmation: t.exposeBoolean('needsConfirmation', { description: 'Whether it would wait.' }),
    steps: t.field({ type: [StepType], description: 'Removals first.', resolve: ({ steps }) => steps }),
  }),
})
