import { accept, decline, defineProcessor } from '../processor.ts'

export const ignore = defineProcessor({
  name: 'ignore',
  defaultObjective: 'Ignored',
  processPayments: (payments) =>
    payments.map(() => decline('Only staff can ignore a payment', 'MANUAL_ONLY')),
  assignPayment: () => accept(),
  undoPayment() {},
})
