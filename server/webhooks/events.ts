/** What can be subscribed to. Triggers announce these, so no way of changing the data can forget to. */
export const EVENTS = {
  'payment.imported': 'A statement brought a new payment.',
  'payment.processed': 'A processor took a payment, by itself or from staff.',
  'payment.deferred': 'No processor took a payment, and it waits for staff.',
  'payment.reopened': 'An assignment was undone.',
  'payment.superseded': 'A later statement split a sum into its payments, which come as new ones.',
  'invoice.issued': 'An invoice or a credit note was issued.',
  'request.submitted': 'A public request came in.',
  'request.resolved': 'A public request was accepted or rejected, or has expired.',
  'script.succeeded': 'A script ran, and its changes were kept.',
  'script.failed': 'A script failed, timed out or was cancelled, other than in a dry run.',
  'entity.created': 'A record of the registry or the directory was created.',
  'entity.updated': 'A record was changed.',
  'entity.deleted': 'A record was deleted.',
  'entity.restored': 'A deleted record was brought back.',
} as const

export type WebhookEvent = keyof typeof EVENTS

export const EVENT_NAMES = Object.keys(EVENTS) as WebhookEvent[]
