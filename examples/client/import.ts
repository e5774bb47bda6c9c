// Uploads a statement, and processes the payments that wait.
// REGDESK_URL=http://127.0.0.1:4000 API_KEY=… npx jiti import.ts statement.xml
import { openAsBlob } from 'node:fs'
import { basename } from 'node:path'
import { createClient, graphql } from 'regdesk/client'

const regdesk = createClient({
  url: process.env.REGDESK_URL ?? 'http://127.0.0.1:4000',
  key: process.env.API_KEY,
})

const IMPORT = graphql(`
  mutation ($file: Upload!) {
    importStatement(input: { file: $file }) {
      import {
        imported
        duplicates
      }
      errors {
        message
      }
    }
  }
`)
const PROCESS = graphql(`
  mutation {
    processPayments(input: {}) {
      run {
        processed
        deferred
      }
      errors {
        message
      }
    }
  }
`)

const path = process.argv[2] ?? 'statement.xml'
const file = new File([await openAsBlob(path)], basename(path))

const { importStatement } = await regdesk.request(IMPORT, { file })
if (!importStatement.import) throw new Error(importStatement.errors[0]?.message)
console.log(`${importStatement.import.imported} imported, ${importStatement.import.duplicates} duplicates`)

const { processPayments } = await regdesk.request(PROCESS)
if (!processPayments.run) throw new Error(processPayments.errors[0]?.message)
console.log(`${processPayments.run.processed} processed, ${processPayments.run.deferred} deferred`)
