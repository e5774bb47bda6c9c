// Lists the payments that wait for staff, a page at a time.
// REGDESK_URL=http://127.0.0.1:4000 API_KEY=… npx jiti payments.ts
import { createClient, graphql } from 'regdesk/client'

const regdesk = createClient({
  url: process.env.REGDESK_URL ?? 'http://127.0.0.1:4000',
  key: process.env.API_KEY,
})

const { me } = await regdesk.request(graphql('{ me { name } }'))
console.log(`Asking as ${me?.name ?? 'a guest'}`)

const PAYMENTS = graphql(`
  query ($state: PaymentState!, $after: String) {
    payments(filter: { state: $state }, first: 100, after: $after) {
      nodes {
        date
        amount {
          value
          currency
        }
        waitingReason {
          message
        }
      }
      pageInfo {
        hasNextPage
        endCursor
      }
    }
  }
`)

for await (const payment of regdesk.paginate(PAYMENTS, (data) => data.payments, { state: 'DEFERRED' })) {
  const { date, amount, waitingReason } = payment
  console.log(`${date} ${amount.value} ${amount.currency}: ${waitingReason?.message}`)
}
