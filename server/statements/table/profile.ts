export type Column =
  | 'date'
  | 'amount'
  | 'currency'
  | 'status'
  | 'account'
  | 'accountBank'
  | 'bankReference'
  | 'counterpartyName'
  | 'counterpartyAccount'
  | 'counterpartyBank'
  | 'variableSymbol'
  | 'constantSymbol'
  | 'specificSymbol'
  | 'message'

/** Says where things stand in a file without a header. */
export interface CsvProfile {
  name: string
  columnCount: number
  /** Counted from 1. */
  columns: Partial<Record<Column, number>>
  /** The values of the status column that mean booked. */
  booked?: string[]
}

export const EBANKA: CsvProfile = {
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
}
