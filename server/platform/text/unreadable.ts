import { refuse } from '../refusal.ts'

/** Refuses the whole file that is being read, naming the line and the cause. */
export function unreadable(line: number | null, cause: string): never {
  refuse('UNREADABLE', line === null ? cause : `line ${line}: ${cause}`)
}

/** Part of a user's file, made safe and short for a message. */
export const quoted = (text: string | null | undefined): string => JSON.stringify((text ?? '').slice(0, 60))
