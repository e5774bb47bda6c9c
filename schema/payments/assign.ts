import { assignPayment } from '../../server/payments/assign.ts'
import { builder } from '../builder.ts'
import { defineMutation } from '../mutation.ts'
import { paymentPayload } from './payment.ts'

const AssignmentValue = builder.inputType('AssignmentValue', {
  description: "What was entered in one of a processor's `assignmentFields`.",
  fields: (t) => ({
    name: t.string({ required: true, description: "The field's name." }),
    value: t.string({ required: true, description: 'Its value.' }),
  }),
})

defineMutation('assignPayment', {
  description:
    'Gives an IMPORTED or DEFERRED payment to a processor by hand. Racing or repeated calls pay once.',
  input: (t) => ({
    uuid: t.field({ type: 'UUID', required: true, description: 'The payment.' }),
    processor: t.string({ required: true, description: "The processor's name." }),
    clientId: t.string({ description: "Whose payment it is. For `registrar-credit`, a registrar's handle." }),
    values: t.field({ type: [AssignmentValue], description: "The processor's other fields." }),
    objective: t.string({ description: "In place of the processor's own." }),
    idempotencyKey: t.string({ description: 'A repeat with the same key gets the first result.' }),
  }),
  perform: assignPayment,
  payload: paymentPayload,
})
