import type { IxfAction, IxfNetworkFragment, IxfPortFragment } from '$lib/api/generated.ts'

/** What a planned step, a proposal and a past change have in common. */
export interface Step {
  action: IxfAction
  /** Absent where all are of one network. */
  network?: IxfNetworkFragment
  before: IxfPortFragment | null
  after: IxfPortFragment | null
}
