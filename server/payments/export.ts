import { z } from 'zod'
import { authorise, type Call } from '../access/viewer.ts'
import { BYTE_ORDER_MARK, CSV_TYPE, csvLine, textCell } from '../platform/csv.ts'
import { Prisma } from '../platform/database.ts'
import type { Download } from '../platform/download.ts'
import { parseInput } from '../platform/input.ts'
import { languageInput } from '../platform/language.ts'
import { decimalOf } from '../platform/money.ts'
import { selectRows } from '../platform/rows.ts'
import { conditionsOf, paymentFilter } from './filter.ts'

const BATCH_SIZE = 2000

const HEADINGS = {
  en: 'Booking date,Amount,Currency,Own account,Counterparty,Counterparty account,Variable symbol,Constant symbol,Specific symbol,Message,Bank reference,Payment state,Processor,Objective,Staff note,UUID',
  cs: 'Datum zaúčtování;Částka;Měna;Vlastní účet;Protistrana;Protiúčet;Variabilní symbol;Konstantní symbol;Specifický symbol;Zpráva;Reference banky;Stav zpracování;Procesor;Účel;Poznámka obsluhy;UUID',
}

interface Row {
  id: string
  date: string
  minor: string
  currency: string
  texts: (string | null)[]
}

/** The payments that match a filter, oldest first, as a spreadsheet of that language expects CSV. */
export async function exportPayments({ db, viewer }: Call, input: unknown): Promise<Download> {
  authorise(viewer, 'read', 'payments')
  const conditions = await conditionsOf(db, parseInput(paymentFilter, input))
  const { language } = parseInput(z.object({ language: languageInput }), input)
  const decimalMark = language === 'cs' ? ',' : '.'
  const lineOf = ({ date, minor, currency, texts }: Row): string => {
    const amount = decimalOf({ minor: BigInt(minor), currency }).replace('.', decimalMark)
    return csvLine([date, amount, currency, ...texts.map(textCell)], language)
  }

  async function* content(): AsyncIterable<string> {
    yield `${BYTE_ORDER_MARK}${HEADINGS[language]}\r\n`
    let after: Pick<Row, 'date' | 'id'> | undefined = { date: '-infinity', id: '0' }
    while (after) {
      const rows: Row[] = await selectRows(
        db,
        Prisma.sql`
          SELECT page.id::text, date, amount::text AS minor, page.currency,
                 ARRAY[account.number, counterparty_name, counterparty_account, variable_symbol, constant_symbol, specific_symbol,
                       message, bank_reference, state::text, processor, objective, note, uuid::text] AS texts
          FROM (
            SELECT * FROM payments WHERE ${conditions} AND (date, id) > (${after.date}::date, ${after.id}::bigint)
            ORDER BY date, id LIMIT ${BATCH_SIZE}
          ) page
          JOIN bank_entries entry ON entry.id = page.id
          JOIN bank_accounts account ON account.id = page.account_id
          ORDER BY date, page.id`,
      )
      yield rows.map(lineOf).join('')
      after = rows[BATCH_SIZE - 1]
    }
  }
  return { name: 'payments.csv', type: CSV_TYPE, content: content() }
}
