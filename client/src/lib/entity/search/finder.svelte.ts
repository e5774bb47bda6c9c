import { untrack } from 'svelte'
import type { HTMLInputAttributes } from 'svelte/elements'
import type { Problem } from '../../api/client.ts'
import {
  useEntityListSearch,
  useEntitySearch,
  type EntityHitFragment,
  type EntityType,
} from '../../api/generated.ts'
import { apiLanguage } from '../../language.ts'

const PAUSE_MS = 180
const LONGEST_TEXT = 255

interface Options {
  /** Unique in the page. */
  id: () => string
  types?: () => EntityType[]
  /** Looks in this list only, instead of searching. */
  list?: () => { type: EntityType; filter: unknown }
  onpick: (hit: EntityHitFragment) => void
}

/** The state of a combobox that searches records while one types. */
export class Finder {
  text = $state('')
  active = $state(0)
  readonly onpick: Options['onpick']
  readonly #id: Options['id']
  /** The text that was last sent, and the one that the hits are for. */
  #asked = $state('')
  #answered = $state('')
  /** Enter came before the answer, and must not take a hit of an earlier text. */
  #awaited: string | undefined
  readonly #query: ReturnType<typeof useEntitySearch>
  readonly #listQuery: ReturnType<typeof useEntityListSearch> | undefined

  constructor({ id, types, list, onpick }: Options) {
    this.#id = id
    this.onpick = onpick
    // A query forgets its request when its variables change, so a late answer never replaces a newer one.
    this.#query = useEntitySearch(() => ({ text: this.#asked, types: types?.(), language: apiLanguage }), {
      when: () => !list && this.#asked !== '',
    })
    this.#listQuery =
      list &&
      useEntityListSearch(() => ({ ...list(), text: this.#asked }), { when: () => this.#asked !== '' })
    $effect(() => {
      const text = this.text.trim()
      this.#awaited = undefined
      if (!text) this.#asked = this.#answered = ''
      const timer = setTimeout(() => (this.#asked = text), PAUSE_MS)
      return () => clearTimeout(timer)
    })
    $effect(() => {
      if (this.#found) untrack(() => this.#takeAnswer())
    })
  }

  get isAsking(): boolean {
    return this.text.trim() !== ''
  }

  get isAnswered(): boolean {
    return this.#answered === this.text.trim()
  }

  get hits(): EntityHitFragment[] {
    return (this.#answered && this.#found) || []
  }

  get problem(): Problem | undefined {
    return (this.#listQuery ?? this.#query).problem
  }

  get listId(): string {
    return `${this.#id()}-hits`
  }

  labelOf(type: EntityType): string | undefined {
    return this.#query.data?.entityKinds.find((kind) => kind.type === type)?.label
  }

  attributes(isShown = true): HTMLInputAttributes {
    const isOpen = isShown && this.hits.length > 0
    return {
      role: 'combobox',
      autocomplete: 'off',
      spellcheck: false,
      maxlength: LONGEST_TEXT,
      'aria-autocomplete': 'list',
      'aria-expanded': isOpen,
      'aria-controls': isOpen ? this.listId : undefined,
      'aria-activedescendant': isOpen ? `${this.listId}-${this.active}` : undefined,
    }
  }

  onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
    if (!this.isAsking || event.isComposing || (!step && event.key !== 'Enter')) return
    event.preventDefault()
    if (step) this.active = this.hits.length && (this.active + step + this.hits.length) % this.hits.length
    else if (this.isAnswered) this.#pickActive()
    else this.#awaited = this.#asked = this.text.trim()
  }

  get #found(): EntityHitFragment[] | null | undefined {
    return this.#listQuery?.data?.entities.nodes ?? this.#query.data?.search
  }

  #takeAnswer(): void {
    this.#answered = this.#asked
    this.active = 0
    if (this.#awaited === this.#answered) this.#pickActive()
    this.#awaited = undefined
  }

  #pickActive(): void {
    const hit = this.hits[this.active]
    if (hit) this.onpick(hit)
  }
}
