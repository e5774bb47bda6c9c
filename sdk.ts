import type { ConfigFile } from './server/cli/config.ts'

export { accept, decline, defineProcessor, fail, hold } from './server/payments/processor.ts'
export type {
  AssignmentField,
  AssignmentValues,
  OfferedPayment,
  Processor,
  ProcessorContext,
  ProcessorResult,
} from './server/payments/processor.ts'
export { decimalOf, type Money } from './server/platform/money.ts'

export const defineConfig = (config: ConfigFile): ConfigFile => config
