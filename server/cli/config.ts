import { z } from 'zod'
import { billingSettings, type BillingSettings } from '../billing/settings.ts'
import type { Processor } from '../payments/processor.ts'
import { ignore } from '../payments/processors/ignore.ts'
import { registrarCredit } from '../payments/processors/registrar-credit.ts'
import { parseInput } from '../platform/input.ts'
import type { Parser } from '../statements/parser.ts'
import type { CsvProfile } from '../statements/table/profile.ts'

const BUILT_IN_PROCESSORS = {
  'registrar-credit': registrarCredit,
  ignore: (): Processor => ignore,
}

type BuiltInName = keyof typeof BUILT_IN_PROCESSORS

const isProcessor = (value: unknown): boolean =>
  typeof value === 'string'
    ? Object.hasOwn(BUILT_IN_PROCESSORS, value)
    : z
        .object({
          name: z.string().regex(/^[\w-]+$/),
          defaultObjective: z.string().min(1),
          timeLimitMs: z.int().positive(),
          processPayments: z.function(),
        })
        .safeParse(value).success

const configFile = z.strictObject({
  /** The chain, in order: names of built-in processors, and processors made with `defineProcessor`. */
  processors: z
    .array(
      z.custom<BuiltInName | Processor>(
        isProcessor,
        `Expected ${Object.keys(BUILT_IN_PROCESSORS).join(', ')} or the result of defineProcessor, named with letters, digits and hyphens`,
      ),
    )
    .min(1, 'The chain needs at least one processor')
    .refine(
      (chain) =>
        new Set(chain.map((each) => (typeof each === 'string' ? each : each.name))).size === chain.length,
      'Two processors have one name',
    )
    .default(['registrar-credit', 'ignore']),
  billing: billingSettings.prefault({}),
})

export type ConfigFile = z.input<typeof configFile>

export interface Config {
  processors: Processor[]
  parsers: Parser[]
  profiles: CsvProfile[]
  billing: BillingSettings
}

export function resolveConfig(file: unknown): Config {
  const { processors, billing } = parseInput(configFile, file)
  const chain = processors.map((each) =>
    typeof each === 'string' ? BUILT_IN_PROCESSORS[each](billing) : each,
  )
  return { processors: chain, parsers: [], profiles: [], billing }
}
