import { z } from 'zod'
import { present } from '../../platform/collections.ts'
import { parseInput, text } from '../../platform/input.ts'
import { postSigned, signingKey } from '../../platform/post-signed.ts'
import { defineProcessor, type AssignmentField, type Processor } from '../processor.ts'
import { paymentOnWire, readResults } from './http-wire.ts'

const HOUR_MS = 3_600_000

const translated = z.union([text(), z.strictObject({ en: text(), cs: text().optional() })])

const assignmentField = z.strictObject({
  name: text(),
  label: translated,
  helpText: translated.optional(),
  type: z.enum(['text', 'date', 'decimal']).optional(),
  required: z.boolean().optional(),
  choices: z
    .custom<AssignmentField['choices']>((value) => typeof value === 'function', 'Expected a function')
    .optional(),
})

const httpOptions = z.strictObject({
  url: z
    .url({ protocol: /^https?$/, error: 'Expected an http or https URL', abort: true })
    // fetch would refuse it with a message that shows staff the password.
    .refine((url) => !new URL(url).username && !new URL(url).password, 'Must not hold a user or a password'),
  secret: signingKey,
  name: z
    .string()
    .regex(/^[\w-]+$/, 'Expected letters, digits and hyphens')
    .default('http'),
  defaultObjective: text().default('Remote payment'),
  assignmentFields: z
    .array(assignmentField)
    .default([{ name: 'clientId', label: { en: 'Client', cs: 'Klient' }, required: true }]),
  timeLimitMs: z.int().positive().max(HOUR_MS).default(30_000),
  retryDelayMs: z.int().positive().max(HOUR_MS).default(30_000),
})

export type HttpOptions = z.input<typeof httpOptions>

/** A remote processor that posts payments as signed JSON. docs/remote-processors.md has the wire format. */
export function http(options: HttpOptions): Processor {
  const { url, secret: key, ...definition } = parseInput(httpOptions, options)
  return defineProcessor({
    ...definition,
    remote: true,

    async processPayments(payments, { signal }) {
      const request = { type: 'payments.process', payments: payments.map(paymentOnWire) }
      return readResults(await postSigned(url, key, request, signal), payments)
    },

    async assignPayment(payment, clientId, values, { signal }) {
      const request = {
        type: 'payments.assign',
        payments: [paymentOnWire(payment)],
        assignment: { clientId, values },
      }
      return present(readResults(await postSigned(url, key, request, signal), [payment])[0])
    },
  })
}
