import type { Problem } from '$lib/api/client.ts'
import {
  useImportStatement,
  usePreviewStatement,
  type ImportStatementMutation,
  type StatementPreviewFragment,
} from '$lib/api/generated.ts'

/** One file on its way from being dropped, through its preview, to being imported. */
export class DroppedFile {
  account = $state('')
  acceptUnbalanced = $state(false)
  preview = $state.raw<StatementPreviewFragment | null>()
  result = $state.raw<ImportStatementMutation['importStatement']['import']>()
  /** How much has been sent, while a request is under way. */
  sent = $state<number | null>(null)
  problems = $state.raw<Problem[]>([])
  readonly file: File

  constructor(file: File) {
    this.file = file
  }

  get ready(): boolean {
    return Boolean(
      this.preview &&
      !this.result &&
      this.sent === null &&
      (!this.preview.unbalanced || this.acceptUnbalanced),
    )
  }

  failedWith(code: string): boolean {
    return this.problems.some((problem) => problem.code === code)
  }

  async look(): Promise<void> {
    const mutation = usePreviewStatement()
    this.preview = (await mutation.run({ input: this.#start() }, (share) => (this.sent = share)))?.preview
    this.#finish(mutation.problems)
  }

  async import(): Promise<void> {
    const mutation = useImportStatement()
    const input = { ...this.#start(), acceptUnbalanced: this.acceptUnbalanced }
    this.result = (await mutation.run({ input }, (share) => (this.sent = share)))?.import
    this.#finish(mutation.problems)
  }

  #start(): { file: File; account: string | null } {
    this.sent = 0
    return { file: this.file, account: this.account || null }
  }

  #finish(problems: Problem[]): void {
    this.sent = null
    this.problems = problems
  }
}
