import { editable } from '$lib/access/grants.ts'
import type {
  Action,
  GrantFieldsFragment,
  MemberRowFragment,
  PickedRecordFragment,
} from '$lib/api/generated.ts'
import { grid } from '../texts.ts'

type Kind = keyof typeof grid.kinds

const EDITING: Action[] = ['READ', 'CREATE', 'UPDATE', 'DELETE']

export const COLUMNS: Action[] = [...EDITING, 'RUN']

const MEANINGFUL: Record<Kind, Action[]> = {
  organization: ['READ', 'UPDATE', 'DELETE'],
  registrar: ['READ', 'UPDATE'],
  billing: ['READ'],
  domain: EDITING,
  contact: EDITING,
  nsset: EDITING,
  keyset: EDITING,
  net: EDITING,
  fac: EDITING,
  ix: COLUMNS,
}

export interface Row extends GrantFieldsFragment {
  kind: Kind
  label: string
  detail?: string | null
  /** The cells that mean something. */
  columns: Action[]
  /** What any member has. A narrower row has no default, and stays until it is removed. */
  usual?: Action[]
}

/** The last word of a path names its type: `org.7.registrar.2.domain.15` is a domain. */
const kindOf = (path: string): Kind =>
  path.split('.').findLast((segment): segment is Kind => Object.hasOwn(MEANINGFUL, segment)) ?? 'organization'

function narrowRow(grant: GrantFieldsFragment, record?: PickedRecordFragment): Row {
  const kind = kindOf(grant.path)
  const isOneRecord = /\d$/.test(grant.path)
  const columns = MEANINGFUL[kind].filter((action) => !isOneRecord || action !== 'CREATE')
  return { ...editable(grant), kind, columns, label: record?.title ?? grant.path, detail: record?.detail }
}

const isUsual = ({ actions, usual }: Row): boolean =>
  usual?.length === actions.length && usual.every((action) => actions.includes(action))

/** A member's grid while it is being edited: each type's row, followed by those of its single records. */
export class Permissions {
  rows: Row[]

  constructor(defaults: GrantFieldsFragment[], { grants, records }: MemberRowFragment) {
    const narrow = grants
      .filter(({ path }) => !defaults.some((type) => type.path === path))
      .map((grant) =>
        narrowRow(
          grant,
          records.find(({ ownedPath }) => ownedPath === grant.path),
        ),
      )
    this.rows = $state(
      defaults.flatMap((type) => {
        const kind = kindOf(type.path)
        const held = editable(grants.find(({ path }) => path === type.path) ?? type)
        return [
          { ...held, kind, label: grid.kinds[kind], columns: MEANINGFUL[kind], usual: type.actions },
          ...narrow.filter((row) => row.kind === kind),
        ]
      }),
    )
  }

  /** The new row starts with what the record has through its type. */
  add(record: PickedRecordFragment): void {
    const path = record.ownedPath
    if (!path || this.rows.some((row) => row.path === path)) return
    const added = narrowRow({ path, actions: [] }, record)
    const type = this.rows.find(({ kind }) => kind === added.kind)
    added.actions = added.columns.filter((action) => type?.actions.includes(action))
    this.rows.splice(this.rows.findLastIndex(({ kind }) => kind === added.kind) + 1, 0, added)
  }

  remove(path: string): void {
    this.rows = this.rows.filter((row) => row.path !== path)
  }

  set(row: Row, action: Action, isAllowed: boolean): void {
    row.actions = isAllowed ? [...row.actions, action] : row.actions.filter((held) => held !== action)
  }

  get grants(): GrantFieldsFragment[] {
    return this.rows.filter((row) => !isUsual(row)).map(editable)
  }
}
