import { accept, decline, defineProcessor, hold } from 'regdesk/sdk'

const FEE = 500_00n

/** Takes conference fees, whose symbols start with 2026. */
export const conferenceFees = defineProcessor({
  name: 'conference-fees',
  defaultObjective: 'Conference fee',

  processPayments: (payments) =>
    payments.map(({ variableSymbol, amount }) => {
      if (!variableSymbol?.startsWith('2026')) return decline('Not the symbol of a ticket')
      if (amount.currency !== 'CZK' || amount.minor !== FEE)
        return hold('WRONG_FEE', 'A ticket costs 500 CZK')
      return accept()
    }),

  assignmentFields: [{ name: 'clientId', label: { en: 'Ticket', cs: 'Vstupenka' }, required: true }],
  assignPayment: (_payment, ticket) => accept({ message: `Ticket ${ticket}` }),

  // It stores nothing of its own, so there is nothing to take back.
  undoPayment() {},
})
