import { errorsOf } from './registry.ts'

const SUBMIT = `mutation ($input: SubmitPublicRequestInput!) {
  submitPublicRequest(input: $input) {
    response { publicRequestId handle state token url letterUrl signedEmail { to subject text } }
    errors { code field }
  }
}`

/** Asks for a.example's password, unless told otherwise. Errors come as `CODE field`. */
export async function submit(client, input = {}) {
  const defaults = {
    type: 'SEND_PASSWORD',
    objectType: 'DOMAIN',
    handle: 'a.example',
    confirmationMethod: 'EMAIL_IN_REGISTRY',
  }
  const { response, errors } = (await client.data(SUBMIT, { input: { ...defaults, ...input } }))
    .submitPublicRequest
  return {
    ...response,
    id: response?.publicRequestId,
    errors: errors.map(({ code, field }) => `${code} ${field}`),
  }
}

export const byLetter = (client, type, input = {}) =>
  submit(client, { type, confirmationMethod: 'NOTARIZED_LETTER', replyEmail: 'reply@example.net', ...input })

export const accept = (client, { id }, reason) => errorsOf(client, 'acceptPublicRequest', { id, reason })

export const passwordIn = ({ text }) => /: (\w{20})$/m.exec(text)[1]
