import type { AssignmentFormFragment, PaymentDetailsFragment } from '$lib/api/generated.ts'

type Field = AssignmentFormFragment['assignmentFields'][number]

export interface AssignmentInput {
  processor: string
  values: { name: string; value: string }[]
}

export interface Assigned {
  payment: PaymentDetailsFragment
  processor: string
  clientId: string | undefined
  /** Staff asked for a rule that does the same. */
  always: boolean
}

/** What staff have entered so far, for whichever processor they picked. */
export class AssignmentDraft {
  picked = $state<string>()
  values = $state<Partial<Record<string, string>>>({})
  readonly #all: () => AssignmentFormFragment[]

  /** `asks` leaves out the fields that make no sense where the form is. */
  constructor(
    processors: () => AssignmentFormFragment[] | undefined,
    asks: (field: Field) => boolean = () => true,
  ) {
    this.#all = () =>
      (processors() ?? []).map((each) => ({ ...each, assignmentFields: each.assignmentFields.filter(asks) }))
  }

  get processors(): AssignmentFormFragment[] {
    return this.#all().filter(({ canAssign }) => canAssign)
  }

  get processor(): AssignmentFormFragment | undefined {
    return this.processors.find(({ name }) => name === this.picked) ?? this.processors[0]
  }

  get fieldNames(): string[] {
    return this.processor?.assignmentFields.map(({ name }) => name) ?? []
  }

  get input(): AssignmentInput {
    const values = this.fieldNames.map((name) => ({ name, value: this.values[name] ?? '' }))
    return { processor: this.processor?.name ?? '', values }
  }
}
