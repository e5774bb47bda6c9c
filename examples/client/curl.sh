#!/bin/sh
# Uploads a statement, processes it, and asks which payments wait. Prints one JSON result a line.
# REGDESK_URL=http://127.0.0.1:4000 API_KEY=… sh curl.sh statement.xml
set -eu

api() {
  curl --silent --show-error --fail-with-body --write-out '\n' \
    --header "Authorization: Bearer $API_KEY" "$@" "${REGDESK_URL:-http://127.0.0.1:4000}/graphql"
}

# The map says which variable each file stands for.
api --form-string 'operations={
    "query": "mutation ($file: Upload!) { importStatement(input: { file: $file }) { import { imported } errors { code message } } }",
    "variables": { "file": null }
  }' \
  --form-string 'map={ "0": ["variables.file"] }' \
  --form "0=@\"$1\""

api --header 'Content-Type: application/json' --data '{
  "query": "mutation { processPayments(input: {}) { run { processed deferred } errors { code message } } }"
}'

api --header 'Content-Type: application/json' --data '{
  "query": "query ($state: PaymentState) { payments(filter: { state: $state }) { nodes { date amount { value currency } } } }",
  "variables": { "state": "DEFERRED" }
}'
