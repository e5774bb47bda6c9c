const PAYMENTS = `# Sign in to the app first, or add the header {"Authorization": "Bearer <token>"}.
query WaitingPayments {
  payments(first: 20, filter: { state: DEFERRED }) {
    totalCount
    nodes {
      uuid
      date
      amount { value currency }
      counterpartyName
      waitingReason { code message }
    }
  }
}`

const CREDIT = `query Credit {
  registrars {
    nodes {
      handle
      credits { zone { name } balance { value currency } }
    }
  }
}`

const DRY_RUN = `mutation DryRun {
  processPayments(input: { includeDeferred: true, dryRun: true }) {
    run { processed deferred }
    errors { code field message }
  }
}`

export const EXAMPLE_OPERATIONS = [PAYMENTS, CREDIT, DRY_RUN]
