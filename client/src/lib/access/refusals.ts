import type { Problem } from '../api/client.ts'
import { language } from '../language.ts'

// By code, or by code and field. The API's own words serve for English.
const CZECH: Partial<Record<string, string>> = {
  LAST_ADMIN: 'Organizace by zůstala bez správce. Nejprve jmenujte správcem jiného člena',
  'ALREADY_EXISTS email': 'Tento člověk už je členem',
  'ALREADY_EXISTS organizationId': 'V této organizaci už jste, nebo jste o členství už požádali',
  'NOT_FOUND userId': 'Tento člen nebo jeho žádost už neexistuje',
  'INVALID email': 'Zadejte e-mailovou adresu',
  'INVALID newPassword': 'Heslo musí mít 12 až 1024 znaků',
  'INVALID password': 'Heslo musí mít 12 až 1024 znaků',
  'INVALID lastDay': 'Zadejte dnešní nebo pozdější den',
  'INVALID grants': 'Každá cesta smí být v seznamu jen jednou',
  'INVALID path': 'Zadejte cestu, například org.7.registrar',
}

/** Without its code, nothing rewords it again. */
function explain(problem: Problem): Problem {
  const { code, field } = problem
  const message = language === 'cs' && (CZECH[`${code} ${field?.split('.').at(-1)}`] ?? CZECH[code])
  return message ? { code: '', field, message } : problem
}

interface Runnable<Variables, Payload> {
  readonly pending: boolean
  readonly problems: Problem[]
  run(variables: Variables): Promise<Payload>
}

export interface Explained<Variables, Payload> extends Runnable<Variables, Payload> {
  problemAt(field: string): Problem | undefined
}

/** The mutation, with its refusals in the page's language. `own` places and words some codes for one form. */
export function explained<Variables, Payload>(
  mutation: Runnable<Variables, Payload>,
  own: Partial<Record<string, Omit<Problem, 'code'>>> = {},
): Explained<Variables, Payload> {
  const problems = (): Problem[] =>
    mutation.problems.map((problem) => {
      const reworded = own[problem.code]
      return reworded ? { ...reworded, code: '' } : explain(problem)
    })
  return {
    get pending() {
      return mutation.pending
    },
    get problems() {
      return problems()
    },
    run: (variables) => mutation.run(variables),
    problemAt: (field) => problems().find((problem) => problem.field === field),
  }
}
