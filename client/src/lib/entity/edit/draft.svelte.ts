import type { Problem } from '../../api/client.ts'
import type { EntityFieldFragment, EntityType, SaveEntityInput } from '../../api/generated.ts'
import { sectionsOf, type Group, type Section } from '../fields.ts'
import { Part, type Source } from './part.svelte.ts'

/** The form for a new record. */
export interface Blank {
  type: EntityType
  fields: EntityFieldFragment[]
}

export interface Member {
  group: Group
  part: Part
  /** `gone` is one that someone else has deleted, and `theirs` one that they have added. */
  origin: 'stored' | 'mine' | 'theirs' | 'gone'
  section: string
}

const sourceOf = ({ target, fields }: Group): Source => ({ ...target, fields })

/** The unsaved input for a record and its groups. */
export class Draft {
  readonly main: Part
  sections = $state.raw<Section[]>([])
  members = $state.raw<Member[]>([])
  /** In the order of the last save, by which its errors name them. */
  #sent: Part[] = []

  constructor(record: Source & Blank) {
    this.main = new Part(record)
    this.follow(record, 'stored')
  }

  get #changed(): Part[] {
    return this.members
      .filter(({ origin, part }) => origin === 'mine' || (origin !== 'gone' && part.isChanged))
      .map(({ part }) => part)
  }

  get isChanged(): boolean {
    return this.main.isChanged || this.#changed.length > 0
  }

  get isChangedByOther(): boolean {
    return (
      this.main.isChangedByOther ||
      this.members.some(
        ({ origin, part }) => origin === 'theirs' || origin === 'gone' || part.isChangedByOther,
      )
    )
  }

  get holdsFile(): boolean {
    return [this.main, ...this.#changed].some((part) => part.holdsFile)
  }

  get hasMarkedProblems(): boolean {
    const { problems, otherProblems } = this.main
    return problems.length > otherProblems.length || this.members.some(({ part }) => part.problems.length > 0)
  }

  /** Takes the record as it is now, and keeps the input. The next save is made against this version. */
  follow(record: Source & Blank, newcomers: Member['origin'] = 'theirs'): void {
    this.main.source = record
    this.sections = sectionsOf(record.fields)
    const stored = this.sections.flatMap(({ name: section, groups }) =>
      groups.map((group): Member => {
        const known = this.members.find((member) => member.group.name === group.name)
        const part = known?.part ?? new Part(sourceOf(group))
        part.source = sourceOf(group)
        return { group, part, section, origin: known && known.origin !== 'gone' ? known.origin : newcomers }
      }),
    )
    const others = this.members
      .filter(({ part }) => !stored.some((member) => member.part === part))
      .map((member): Member => (member.origin === 'mine' ? member : { ...member, origin: 'gone' }))
    this.members = [...stored, ...others]
  }

  add({ name: section }: Section, blank: Group): void {
    this.members = [
      ...this.members,
      { group: blank, part: new Part(sourceOf(blank)), origin: 'mine', section },
    ]
  }

  discard({ part }: Member): void {
    this.members = this.members.filter((member) => member.part !== part)
  }

  toInput(): SaveEntityInput {
    this.#sent = this.#changed
    return { ...this.main.toInput(), groups: this.#sent.map((part) => part.toInput()) }
  }

  /** Hands each problem of the last save to the record that it is about. */
  place(problems: Problem[]): void {
    const placed = problems.map((problem) => {
      const [, index, field = null] = /^groups\.(\d+)(?:\.(.+))?$/.exec(problem.field ?? '') ?? []
      const part = this.#sent[Number(index)]
      return part ? { part, problem: { ...problem, field } } : { part: this.main, problem }
    })
    for (const part of [this.main, ...this.members.map((member) => member.part)])
      part.problems = placed.filter((each) => each.part === part).map(({ problem }) => problem)
  }
}
