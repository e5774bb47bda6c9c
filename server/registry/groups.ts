import { z } from 'zod'
import { authorise, type Call } from '../access/viewer.ts'
import type { Db, GroupMember, Prisma, RegistrarGroup } from '../platform/database.ts'
import { parseInput, text } from '../platform/input.ts'
import type { Loadable } from '../platform/loadable.ts'
import { refuse } from '../platform/refusal.ts'
import { inTransaction } from '../platform/transaction.ts'
import { refuseTaken } from '../platform/constraints.ts'
import { checkPeriod, periodFields, spellPeriod } from './period.ts'
import { registrarHandle, requireRegistrar } from './registrars.ts'

const groupName = text(63).toLowerCase()
const member = z.strictObject({ registrar: registrarHandle, ...periodFields })
const newGroup = z.strictObject({ name: groupName, members: z.array(member).max(5000).optional() })
const groupChange = newGroup.extend({ newName: groupName.optional() })

const WITH_MEMBERS = {
  members: {
    include: { registrar: { select: { handle: true } } },
    orderBy: [{ registrar: { handle: 'asc' as const } }, { validFrom: 'asc' as const }],
  },
}

export async function createGroup(call: Call, input: unknown): Promise<RegistrarGroup> {
  authorise(call.viewer, 'create', 'registry.groups')
  const { name, members = [] } = parseInput(newGroup, input)
  return inTransaction(call, async ({ db }) => {
    const group = await db.registrarGroup
      .create({ data: { name } })
      .catch(refuseTaken('name', `There is already a group ${name}`))
    await setMembers(db, group.id, members)
    return group
  })
}

/** `members`, if given, replaces all memberships, past ones too. */
export async function updateGroup(call: Call, input: unknown): Promise<RegistrarGroup> {
  authorise(call.viewer, 'update', 'registry.groups')
  const { name, newName = name, members } = parseInput(groupChange, input)
  return inTransaction(call, async ({ db }) => {
    const { id } = await requireGroup(db, name)
    const group = await db.registrarGroup
      .update({ where: { id }, data: { name: newName } })
      .catch(refuseTaken('newName', `There is already a group ${newName}`))
    if (members) await setMembers(db, id, members)
    return group
  })
}

export async function deleteGroup(call: Call, input: unknown): Promise<void> {
  authorise(call.viewer, 'delete', 'registry.groups')
  const { name } = parseInput(z.object({ name: groupName }), input)
  await inTransaction(call, async ({ db }) =>
    db.registrarGroup.delete({ where: await requireGroup(db, name) }),
  )
}

const memberOf = member.extend({ group: groupName })

type Member = Prisma.GroupMemberGetPayload<{ include: { group: true; registrar: true } }>

/** Acts on one membership, which is known by its group, registrar and first day. */
async function withMember<Result>(
  call: Call,
  input: unknown,
  act: (
    db: Db,
    data: GroupMember,
    query: { where: Prisma.GroupMemberWhereUniqueInput; include: { group: true; registrar: true } },
  ) => Promise<Result>,
): Promise<Result> {
  authorise(call.viewer, 'update', 'registry.groups')
  const { group, registrar, validFrom, validUntil = null } = parseInput(memberOf, input)
  checkPeriod({ validFrom, validUntil })
  return inTransaction(call, async ({ db }) => {
    const groupId = (await requireGroup(db, group, 'group')).id
    const key = { groupId, registrarId: (await requireRegistrar(db, registrar, 'registrar')).id, validFrom }
    return act(
      db,
      { ...key, validUntil },
      { where: { groupId_registrarId_validFrom: key }, include: { group: true, registrar: true } },
    )
  })
}

export const addGroupMember = (call: Call, input: unknown): Promise<Member> =>
  withMember(call, input, (db, data, { include }) => db.groupMember.create({ data, include })).catch(
    refuseTaken('validFrom', 'The registrar already joins the group on that day'),
  )

export const updateGroupMember = (call: Call, input: unknown): Promise<Member> =>
  withMember(call, input, (db, data, query) => db.groupMember.update({ ...query, data }))

export const removeGroupMember = (call: Call, input: unknown): Promise<Member> =>
  withMember(call, input, (db, _data, query) => db.groupMember.delete(query))

const requireGroup = async (db: Db, name: string, field = 'name'): Promise<RegistrarGroup> =>
  (await db.registrarGroup.findUnique({ where: { name } })) ??
  refuse('NOT_FOUND', `There is no group ${name}`, field)

async function setMembers(db: Db, groupId: number, members: z.output<typeof member>[]): Promise<void> {
  const kept = []
  for (const [index, { registrar, validFrom, validUntil = null }] of members.entries()) {
    checkPeriod({ validFrom, validUntil }, `members.${index}.validUntil`)
    const { id: registrarId } = await requireRegistrar(db, registrar, `members.${index}.registrar`)
    const key = { groupId, registrarId, validFrom }
    await db.groupMember.upsert({
      where: { groupId_registrarId_validFrom: key },
      create: { ...key, validUntil },
      update: { validUntil },
    })
    kept.push(key)
  }
  await db.groupMember.deleteMany({ where: { groupId, NOT: kept } })
}

export const groupLines: Loadable<Call> = {
  kind: 'registrarGroup',
  find: ({ db }, line) =>
    db.registrarGroup.findUnique({ where: { name: parseInput(newGroup, line).name }, include: WITH_MEMBERS }),
  create: createGroup,
  update: updateGroup,
  async dump({ db }) {
    const groups = await db.registrarGroup.findMany({ include: WITH_MEMBERS, orderBy: { name: 'asc' } })
    return groups.map(({ name, members }) => ({
      name,
      members: members.map((each) => ({ registrar: each.registrar.handle, ...spellPeriod(each) })),
    }))
  },
}
