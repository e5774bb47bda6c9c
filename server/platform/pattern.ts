import { RE2JS } from 're2js'
import { text } from './input.ts'
import { messageOf } from './refusal.ts'

// RE2 matches in time proportional to the text times the compiled pattern, so both are bounded.
const LARGEST_PROGRAM = 500
const LONGEST_TEXT = 2000

/** Compiles a regular expression typed by staff. It ignores case, and no input can make it stall. */
export function compilePattern(source: string): (text: string) => boolean {
  const pattern = RE2JS.compile(source, RE2JS.CASE_INSENSITIVE)
  if (pattern.programSize() > LARGEST_PROGRAM) throw new Error('it repeats too much')
  return (text) => pattern.test(text.slice(0, LONGEST_TEXT))
}

export const patternInput = text(200).superRefine((source, context) => {
  try {
    if (compilePattern(source)('')) context.addIssue('This pattern matches any text')
  } catch (error) {
    context.addIssue(`Not a usable pattern: ${messageOf(error)}`)
  }
})
