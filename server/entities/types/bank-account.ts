import { can } from '../../access/viewer.ts'
import { createBankAccount, deleteBankAccount, updateBankAccount } from '../../payments/bank-accounts.ts'
import { Prisma } from '../../platform/database.ts'
import { accountKey } from '../../statements/account-number.ts'
import type { Entity, EntityCall } from '../definition.ts'
import { hasWords } from '../fields.ts'

const PATH = 'payments.accounts'

const isOpen = ({ viewer }: EntityCall): boolean => can(viewer, 'read', PATH)

export const bankAccount: Entity<Prisma.BankAccountGetPayload<{ include: { zone: true } }>> = {
  label: ['Bank account', 'Bankovní účet'],
  plural: ['Bank accounts', 'Bankovní účty'],
  table: 'bank_accounts',
  fields: [
    {
      name: 'number',
      label: ['Number', 'Číslo'],
      help: ['A domestic number or an IBAN.', 'Tuzemské číslo účtu nebo IBAN.'],
      required: true,
      edit: 'once',
    },
    { name: 'name', label: ['Name', 'Název'], required: true },
    { name: 'currency', label: ['Currency', 'Měna'], type: 'list', loader: 'currencies', required: true },
    {
      name: 'zone',
      label: ['Zone', 'Zóna'],
      help: ['The zone whose credit its payments buy.', 'Zóna, v níž platby na tento účet navyšují kredit.'],
      type: 'list',
      loader: 'zones',
      read: ({ zone }) => zone?.name,
      trail: { column: 'zone_id', refers: ['zones', 'name'] },
    },
  ],
  normalise: (id) => id,
  async load(call, ids) {
    const rows = isOpen(call)
      ? await call.db.bankAccount.findMany({
          where: { key: { in: ids.map((id) => accountKey(id)) } },
          include: { zone: true },
        })
      : []
    return rows.map((row) => ({
      id: row.number,
      title: row.name,
      detail: row.number,
      rowId: row.id,
      paths: [PATH],
      row,
    }))
  },
  listing: {
    alias: 'account',
    id: 'account.number',
    isOpen,
    exact: (text) => Prisma.sql`key = ${accountKey(text)}`,
    loose: (text) => hasWords(`fold(name || ' ' || number)`, text),
    sorts: { name: 'fold(name)', number: 'number', currency: 'currency' },
    columns: ['name', 'number', 'currency', 'zone'],
  },

  mayCreate: ({ viewer }) => can(viewer, 'create', PATH),
  create: async (call, input) => (await createBankAccount(call, input)).number,
  update: async (call, { id }, input) => (await updateBankAccount(call, { ...input, number: id })).number,
  remove: (call, { id }) => deleteBankAccount(call, { number: id }),
}
