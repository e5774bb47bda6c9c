import { t } from '../texts.ts'

/** The two customary groups are translated. Any other goes by the name that the operator gave it. */
export const groupLabel = (name: string): string =>
  name === 'retail' || name === 'wholesale' ? t(name) : name
