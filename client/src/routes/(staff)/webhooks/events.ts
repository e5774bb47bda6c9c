import type { WebhookEvent } from '$lib/api/generated.ts'
import { t } from './texts.ts'

type Family = keyof typeof t.families

const LABELS: Record<WebhookEvent, string> = t.eventLabels

export const EVENTS = Object.keys(LABELS) as WebhookEvent[]

export const FAMILIES = Object.keys(t.families) as Family[]

export const ofFamily = (events: WebhookEvent[], family: Family): WebhookEvent[] =>
  EVENTS.filter((event) => event.startsWith(`${family}_`) && events.includes(event))

/** A line for each family, such as “Payments: imported, processed”. */
export const describeEvents = (events: WebhookEvent[]): string[] =>
  FAMILIES.flatMap((family) => {
    const labels = ofFamily(events, family).map((event) => LABELS[event].toLowerCase())
    return labels.length > 0 ? `${t.families[family]}: ${labels.join(', ')}` : []
  })
