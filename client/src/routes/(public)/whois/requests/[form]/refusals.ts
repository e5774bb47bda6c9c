import type { Problem } from '$lib/api/client.ts'
import { t } from '../texts.ts'

const WORDED = [
  'INVALID_HANDLE',
  'UNMANAGED_ZONE',
  'TOO_MANY_LABELS',
  'OBJECT_NOT_FOUND',
  'TRANSFER_PROHIBITED',
  'NO_ADDRESS',
  'SERVER_BLOCKED',
  'ALREADY_BLOCKED',
  'NOT_BLOCKED',
  'BLOCKED_DIFFERENTLY',
  'TOO_MANY_REQUESTS',
  'RATE_LIMITED',
  'BUSY',
  'INVALID.objectType',
  'INVALID.confirmationMethod',
  'INVALID.replyEmail',
] as const

function wordsFor({ code, field }: Problem): string {
  if (code === 'TOO_MANY_REQUESTS' && !field) return t('refusal.busyNetwork')
  return t(`refusal.${WORDED.find((key) => key === code || key === `${code}.${field}`) ?? 'other'}`)
}

/** A refusal in words for visitors, at the field that can mend it. Without its code, no field rewords it. */
export const explain = (problem: Problem): Problem => ({
  code: '',
  field: problem.code === 'BLOCKED_DIFFERENTLY' ? 'type' : problem.field,
  message: wordsFor(problem),
})
