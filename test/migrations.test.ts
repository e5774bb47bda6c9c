import { readdirSync, readFileSync } from 'node:fs'
import internals from '@prisma/internals'
import { describe, expect, it } from 'vitest'
import { administer, freshDatabase } from './support/database.ts'

const SQL_TYPES = {
  String: 'text',
  Int: 'int4',
  BigInt: 'int8',
  Boolean: 'bool',
  Json: 'jsonb',
  Bytes: 'bytea',
  Decimal: 'numeric',
  Float: 'float8',
}
const nameOf = ({ dbName, name }) => dbName ?? name

/** Columns, keys, indexes and enums, a line each. Prisma cannot state partial or GIN indexes, checks or triggers. */
async function describedByPrisma() {
  const files = readdirSync('prisma/schema').map((name) => [
    name,
    readFileSync(`prisma/schema/${name}`, 'utf8'),
  ])
  const { models, enums, indexes } = (await internals.getDMMF({ datamodel: files })).datamodel
  const model = (name) => models.find((each) => each.name === name)
  const columns = (owner, names) =>
    names.map((name) => nameOf(owner.fields.find((field) => field.name === name))).join(',')

  const describeField = (owner, field) => {
    if (field.kind === 'object') {
      if (field.relationFromFields.length === 0) return []
      const target = model(field.type)
      return `${nameOf(owner)}(${columns(owner, field.relationFromFields)}) -> ${nameOf(target)}(${columns(target, field.relationToFields)}) ${field.relationOnDelete}`
    }
    const type =
      field.nativeType?.[0].toLowerCase() ??
      SQL_TYPES[field.type] ??
      nameOf(enums.find(({ name }) => name === field.type))
    return `${nameOf(owner)}.${nameOf(field)} ${field.isList ? '_' : ''}${type} required=${field.isRequired} default=${field.hasDefaultValue}`
  }
  return [
    ...models.flatMap((owner) => owner.fields.flatMap((field) => describeField(owner, field))),
    ...indexes.map(
      (index) =>
        `${nameOf(model(index.model))} ${index.type}(${columns(
          model(index.model),
          index.fields.map(({ name }) => name),
        )})`,
    ),
    ...enums.map((each) => `${nameOf(each)} = ${each.values.map(nameOf).join(',')}`),
  ]
}

const columnNames = (table, numbers) =>
  `(SELECT string_agg(attname, ',' ORDER BY n) FROM unnest(${numbers}) WITH ORDINALITY k (number, n)
    JOIN pg_attribute ON attrelid = ${table} AND attnum = number)`

const DESCRIBED_BY_POSTGRES = `
  SELECT format('%s.%s %s required=%s default=%s', table_name, column_name, udt_name,
                (is_nullable = 'NO')::text, (column_default IS NOT NULL)::text) AS line
  FROM information_schema.columns WHERE table_schema = 'public'
  UNION ALL
  SELECT format('%s(%s) -> %s(%s) %s', conrelid::regclass, ${columnNames('conrelid', 'conkey')}, confrelid::regclass,
                ${columnNames('confrelid', 'confkey')}, CASE confdeltype WHEN 'c' THEN 'Cascade' WHEN 'a' THEN 'NoAction' WHEN 'n' THEN 'SetNull' END)
  FROM pg_constraint WHERE contype = 'f' AND connamespace = 'public'::regnamespace
  UNION ALL
  SELECT format('%s %s(%s)', indrelid::regclass, CASE WHEN indisprimary THEN 'id' WHEN indisunique THEN 'unique' ELSE 'normal' END,
                ${columnNames('indrelid', 'indkey::int2[]')})
  FROM pg_index JOIN pg_class index ON index.oid = indexrelid JOIN pg_am ON pg_am.oid = relam
  WHERE relnamespace = 'public'::regnamespace AND indpred IS NULL AND amname = 'btree'
  UNION ALL
  SELECT format('%s = %s', typname, string_agg(enumlabel, ',' ORDER BY enumsortorder))
  FROM pg_enum JOIN pg_type ON pg_type.oid = enumtypid GROUP BY typname`

describe('the migrations', () => {
  it('make the tables that the Prisma schema describes', async () => {
    const rows = await administer(await freshDatabase(), DESCRIBED_BY_POSTGRES)
    const made = rows.map(({ line }) => line).filter((line) => !line.startsWith('_prisma_migrations'))
    expect(made.length).toBeGreaterThan(100)
    expect(made.sort()).toEqual((await describedByPrisma()).sort())
  })
})
