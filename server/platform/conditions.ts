import { Prisma } from './database.ts'

/** An SQL condition, or a constant where the answer is the same for every row. */
export type Condition = Prisma.Sql | boolean

function joined(operator: 'AND' | 'OR', conditions: readonly Condition[]): Condition {
  const decisive = operator === 'OR'
  if (conditions.includes(decisive)) return decisive
  const open = conditions.filter((each) => typeof each !== 'boolean')
  return open.length === 0 ? !decisive : Prisma.join(open, `) ${operator} (`, '((', '))')
}

export const and = (...conditions: Condition[]): Condition => joined('AND', conditions)
export const or = (...conditions: Condition[]): Condition => joined('OR', conditions)

export const not = (condition: Condition): Condition =>
  typeof condition === 'boolean' ? !condition : Prisma.sql`(${condition}) IS NOT TRUE`

export const asSql = (condition: Condition): Prisma.Sql =>
  typeof condition === 'boolean' ? Prisma.raw(String(condition)) : condition

/** Text that LIKE takes literally. */
export const escapeLike = (text: string): string => text.replace(/[\\%_]/g, '\\$&')
