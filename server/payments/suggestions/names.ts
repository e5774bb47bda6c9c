import { groupBy } from '../../platform/collections.ts'
import { fold, squeeze } from '../../platform/text/fold.ts'

interface Named {
  handle: string
  name: string
  organization: string | null
}

interface Mention<Registrar> {
  registrar: Registrar
  by: 'handle' | 'name'
}

const LEGAL_FORM =
  /[\s,]+(spol\.? ?s ?r\.? ?o|s\.? ?r\.? ?o|a\.? ?s|v\.? ?o\.? ?s|k\.? ?s|z\.? ?s(\.? ?p\.? ?o)?|sp\.? ?z ?o\.? ?o|gmbh|mbh|ag|kg|ug|& ?co|se|ltd|limited|llc|llp|plc|pty|inc|incorporated|corp|corporation|company|co|s\.? ?a\.? ?s|s\.? ?a\.? ?r\.? ?l|s\.? ?r\.? ?l|s\.? ?p\.? ?a|s\.? ?[al]|[bn]\.? ?v|aps|a\/s|ab|oy|ou|kft|zrt|d\.? ?o\.? ?o)\.?$/

// Words that any payment may carry. A registrar called just that is known only with its legal form.
const COMMON_WORDS = new Set(
  'bank banka cloud credit data domain domains domena domeny faktura host hosting internet invoice kredit name names net one online payment platba prepayment registrace registrar registrator registry server service services web zaloha'.split(
    ' ',
  ),
)

const LONGEST_NAME_IN_WORDS = 12
// Banks cut a payer's name at 20 characters or more.
const CUT_NAME_LENGTH = 18

function withoutLegalForm(name: string): string {
  const shorter = name.replace(LEGAL_FORM, '')
  return shorter === name ? name : withoutLegalForm(shorter)
}

/** Finds registrars in text, without regard to accents, spaces, punctuation or legal form. */
export class NameIndex<Registrar extends Named> {
  readonly #byKey: Map<string, (Mention<Registrar> & { key: string })[]>

  constructor(registrars: readonly Registrar[]) {
    const keys = registrars.flatMap((registrar) => {
      const { handle, name, organization } = registrar
      const names = [name, organization ?? name]
        .map(fold)
        .flatMap((each) => [each, withoutLegalForm(each), withoutLegalForm(each.replace(/\s*\(.*\)/, ''))])
      const stem = handle.replace(/^REG[-_.]/, '')
      const asName = [...new Set([...names, stem.length >= 4 ? stem : ''].map(squeeze))].filter(
        (key) => key !== squeeze(handle),
      )
      return [
        { registrar, by: 'handle' as const, key: squeeze(handle) },
        ...asName.map((key) => ({ registrar, by: 'name' as const, key })),
      ]
    })
    this.#byKey = groupBy(
      keys.filter(({ key }) => key.length >= 3 && /\D/.test(key) && !COMMON_WORDS.has(key)),
      ({ key }) => key,
    )
  }

  /** A name must start and end with a word. One that lies inside a longer name does not count. */
  mentionsIn(text: string | null): Mention<Registrar>[] {
    const words = fold(text?.slice(0, 2000) ?? '').match(/[\p{L}\d]+/gu) ?? []
    const mentions: Mention<Registrar>[] = []
    let coveredTo = 0
    for (let start = 0; start < words.length; start++) {
      for (
        let end = Math.min(start + LONGEST_NAME_IN_WORDS, words.length);
        end > Math.max(start, coveredTo);
        end--
      ) {
        const found = this.#byKey.get(words.slice(start, end).join(''))
        if (!found) continue
        mentions.push(...found)
        coveredTo = end
      }
    }
    return mentions
  }

  /** As `mentionsIn`, but a payer's name may also have been cut short by the bank. */
  payersNamed(name: string | null): Mention<Registrar>[] {
    const whole = this.mentionsIn(name)
    if (whole.length > 0 || !name || name.length < CUT_NAME_LENGTH) return whole
    const start = squeeze(name)
    return start.length < 12
      ? []
      : [...this.#byKey].flatMap(([key, found]) => (key.startsWith(start) ? found : []))
  }
}
