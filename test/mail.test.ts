import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { inTransaction } from '../server/platform/transaction.ts'
import { submitRequest } from '../server/requests/submit.ts'
import { start } from './support/command.ts'
import { scratchFolder } from './support/files.ts'
import { openMailbox, sendMailTo, startSmtp } from './support/mail.ts'
import { errorsOf, openRegistry } from './support/registry.ts'
import { passwordIn, submit } from './support/requests.ts'

const FOR_ANNA = { objectType: 'CONTACT', handle: 'ANNA' }

async function openWhileSmtpIsDown() {
  const api = await openRegistry()
  const { port, close } = await startSmtp()
  await close()
  await sendMailTo(api, port)
  await submit(api.guest, FOR_ANNA)
  const mail = () => api.db.mail.findFirst()
  await expect
    .poll(mail)
    .toMatchObject({ state: 'QUEUED', attempts: 1, error: expect.stringContaining('ECONNREFUSED') })
  return { ...api, port, mail }
}

describe('mail', () => {
  it('arrives once the server is back', async () => {
    const { port, mail, as } = await openWhileSmtpIsDown()
    const { received } = await startSmtp({ port })
    await expect.poll(mail).toMatchObject({ state: 'SENT', error: null })
    expect(received).toHaveLength(1)
    const input = { handle: 'ANNA', registrar: 'REG-B', password: passwordIn(received[0]) }
    expect(await errorsOf(await as('support'), 'transferContact', input)).toEqual([])
  })

  it('is cancelled when its password was voided meanwhile', async () => {
    const { mail, as } = await openWhileSmtpIsDown()
    await errorsOf(await as('support'), 'transferContact', { handle: 'ANNA', registrar: 'REG-B' })
    await expect.poll(mail).toMatchObject({ state: 'CANCELLED' })
  })

  it('fails at once for an unknown recipient, reaches the others, and can be tried again', async () => {
    const api = await openRegistry()
    const unknown = ['admin@example.org']
    const [arrived, support] = [await openMailbox(api, { unknown }), await api.as('support')]
    await submit(api.guest)
    expect(await arrived()).toMatchObject([{ envelope: 'anna@example.org' }])
    const [failed] = (await support.data('{ mails(state: FAILED) { nodes { id error body } } }')).mails.nodes
    expect(failed).toMatchObject({
      error: expect.stringContaining('No such user'),
      body: expect.stringContaining('is: [••••••••]'),
    })
    unknown.pop()
    expect(await errorsOf(support, 'retryMail', { id: failed.id })).toEqual([])
    expect(await arrived()).toMatchObject([{ envelope: 'admin@example.org' }])
    expect(await errorsOf(support, 'retryMail', { id: failed.id })).toEqual(['NOT_FOUND id'])
  })

  it('is not sent for a request that was rolled back, and uses the operator’s texts', async () => {
    const texts = {
      en: {
        'request.subject': 'About\r\nBcc: x@example.net {name}',
        'request.mail.password': 'From {registry}',
      },
    }
    const api = await openRegistry({
      config: { branding: { name: 'Režie', texts }, mail: { from: 'info@example.org' } },
    })
    const arrived = await openMailbox(api)
    const input = {
      type: 'SEND_PASSWORD',
      objectType: 'domain',
      handle: 'a.example',
      confirmationMethod: 'EMAIL_IN_REGISTRY',
    }
    await inTransaction(api.call, (call) => submitRequest(call, input, null), { rollBack: true })
    await submit(api.guest, FOR_ANNA)
    expect(await arrived()).toMatchObject([
      {
        envelope: 'anna@example.org',
        from: { value: [{ name: 'Režie', address: 'info@example.org' }] },
        subject: 'About Bcc: x@example.net ANNA',
        text: expect.stringMatching(/^From Režie\n\n\w{20}\s*$/),
      },
    ])
  })

  it('is written to the data folder when there is no SMTP server', async () => {
    const api = await openRegistry()
    const folder = scratchFolder()
    await submit(api.guest, FOR_ANNA)
    start(['worker'], { DATABASE_URL: api.url, REGDESK_DATA: folder })
    await expect.poll(() => api.db.mail.count({ where: { state: 'SENT' } })).toBe(1)
    const [file] = readdirSync(join(folder, 'mail')).map((name) => join(folder, 'mail', name))
    expect(readFileSync(file, 'utf8')).toMatch(/^To: anna@example.org\r?$[^]*The password is: \w{20}/m)
    expect(statSync(file).mode & 0o777).toBe(0o600)
  })
})
