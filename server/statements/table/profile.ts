import { z } from 'zod'
import { text } from '../../platform/input.ts'
import { DECIMAL_MARKS } from '../spelling/amounts.ts'
import { DATE_ORDERS } from '../spelling/dates.ts'

/** What a column can hold, and how the API describes it. */
export const COLUMN_ROLES = {
  date: 'The booking date.',
  valueDate: 'The value date, used where there is no booking date.',
  amount: 'The amount, signed unless there is a direction.',
  credit: 'Money in, where it has a column of its own.',
  debit: 'Money out, where it has a column of its own.',
  direction: 'Says whether the amount came in or went out.',
  currency: 'The currency.',
  fee: 'A fee, subtracted where the balance shows that it was charged on top.',
  balance: 'The running balance.',
  status: 'Says whether the entry is booked.',
  reversal: 'Says whether the entry is a reversal.',
  account: 'Our account.',
  accountBank: "Our account's bank code.",
  bankReference: "The bank's id for the entry.",
  counterpartyName: "The other side's name.",
  payerName: 'The name to take when money came in.',
  payeeName: 'The name to take when money went out.',
  counterpartyAccount: "The other side's account.",
  counterpartyBank: "The other side's bank code.",
  variableSymbol: 'The variable symbol.',
  constantSymbol: 'The constant symbol.',
  specificSymbol: 'The specific symbol.',
  message: 'The message.',
  note: 'The text to take where the message is empty.',
}

export type ColumnRole = keyof typeof COLUMN_ROLES

/** The number of each role's column, counted from 1. */
export type Columns = Partial<Record<ColumnRole, number>>

export const ROLES = Object.keys(COLUMN_ROLES) as ColumnRole[]

export const hasDateAndAmount = (columns: Columns): boolean =>
  Boolean((columns.date ?? columns.valueDate) && (columns.amount ?? (columns.credit && columns.debit)))

/** Says where things stand in one bank's CSV or XLSX files. It is data, so staff can make one in the app. */
export const csvProfile = z
  .strictObject({
    name: text(),
    /** The header row that its files are known by. Files without one are known by their number of columns. */
    header: z
      .array(
        z
          .string()
          .max(1000)
          .regex(/^[^\0]*$/),
      )
      .nullish(),
    columnCount: z.int().min(2).max(1000),
    columns: z
      .partialRecord(z.enum(ROLES), z.int().min(1))
      .refine(hasDateAndAmount, 'A date is needed, and an amount or both credit and debit'),
    /** The values of the status column that mean booked. */
    booked: z.array(text()).nullish(),
    /** These two decide only where the file itself does not. */
    dateOrder: z.enum(DATE_ORDERS).nullish(),
    decimalMark: z.enum(DECIMAL_MARKS).nullish(),
  })
  .refine(({ columns, columnCount }) => Object.values(columns).every((column) => column <= columnCount), {
    path: ['columns'],
    error: 'A column is past the last one',
  })

export type CsvProfile = z.output<typeof csvProfile>

export const BUILT_IN_PROFILES: CsvProfile[] = [
  {
    name: 'eBanka',
    columnCount: 16,
    columns: {
      currency: 4,
      amount: 5,
      date: 6,
      counterpartyAccount: 7,
      counterpartyBank: 8,
      account: 9,
      accountBank: 10,
      variableSymbol: 11,
      constantSymbol: 12,
      message: 13,
      status: 14,
      counterpartyName: 15,
      bankReference: 16,
    },
    booked: ['2'],
  },
]
