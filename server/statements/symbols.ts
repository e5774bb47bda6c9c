import type { Movement } from './parser.ts'

type Symbols = Pick<Movement, 'variableSymbol' | 'constantSymbol' | 'specificSymbol'>

const labelled = (label: string): RegExp =>
  new RegExp(`(?:^|[/\\s,;])${label}[:/]? ?(\\d{1,10})(?![\\p{L}\\d])`, 'iu')
const [VARIABLE, CONSTANT, SPECIFIC] = [labelled('VS'), labelled('KS'), labelled('SS')]

/** Czech and Slovak symbols, where a format has no fields for them: `VS:123` or `/VS123/SS/KS308`. */
export function symbolsIn(references: string): Symbols {
  return {
    variableSymbol: VARIABLE.exec(references)?.[1],
    constantSymbol: CONSTANT.exec(references)?.[1],
    specificSymbol: SPECIFIC.exec(references)?.[1],
  }
}
