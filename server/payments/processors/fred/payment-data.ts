import { CdrWriter } from '../../../platform/giop/cdr-writer.ts'
import { decimalOf } from '../../../platform/money.ts'
import { joinAccount, parseAccountNumber } from '../../../statements/account-number.ts'
import type { OfferedPayment } from '../../processor.ts'

/** FRED's `PaymentData`. On the wire, a struct of one string is that string. */
export function writePaymentData(payment: OfferedPayment, writer = new CdrWriter()): CdrWriter {
  const members = [
    payment.uuid.replaceAll('-', ''),
    domestic(payment.account.number),
    payment.bankReference,
    payment.counterpartyAccount && domestic(payment.counterpartyAccount),
    payment.counterpartyName,
    payment.constantSymbol,
    payment.variableSymbol,
    payment.specificSymbol,
    decimalOf(payment.amount),
    payment.date,
    payment.message,
    payment.importedAt.toISOString(),
  ]
  for (const member of members) writer.string(member ?? '')
  return writer
}

/** FRED knows a Czech account as `number/bankcode`, not by its IBAN. */
function domestic(account: string): string {
  if (!/^CZ\d\d/i.test(account)) return account
  const { number, bank } = parseAccountNumber(account)
  return joinAccount(number, bank) ?? account
}
