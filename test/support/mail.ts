import { once } from 'node:events'
import { simpleParser } from 'mailparser'
import { SMTPServer } from 'smtp-server'
import { expect, onTestFinished } from 'vitest'
import { mailTasks } from '../../server/cli/mail.ts'
import { startWorker } from '../../server/schedules/worker.ts'

/** A real SMTP server, which turns away the addresses in `unknown`. */
export async function startSmtp({ port = 0, unknown = [] } = {}) {
  const received = []
  const server = new SMTPServer({
    authOptional: true,
    disableReverseLookup: true,
    logger: false,
    closeTimeout: 100,
    onRcptTo: ({ address }, _session, done) =>
      done(
        unknown.includes(address) ? Object.assign(new Error('No such user'), { responseCode: 550 }) : null,
      ),
    onData: (stream, { envelope }, done) =>
      simpleParser(stream).then((mail) => {
        received.push({ ...mail, envelope: envelope.rcptTo.map(({ address }) => address).join() })
        done()
      }, done),
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  const close = () => new Promise((closed) => server.close(closed))
  onTestFinished(close)
  return { port: server.server.address().port, received, close }
}

/** Starts a worker that sends the API's mail to a port, and leaves the schedules alone. */
export async function sendMailTo(api, port) {
  await api.db.schedule.updateMany({ data: { nextRunAt: new Date('2999-01-01') } })
  const tasks = mailTasks(api.db, api.call.config, { smtpUrl: `smtp://127.0.0.1:${port}`, url: api.address })
  onTestFinished(await startWorker(api.database, api.executor, tasks))
}

/** Returns a function that waits for the outbox to empty, and gives what has arrived since its last call. */
export async function openMailbox(api, options) {
  const { port, received } = await startSmtp(options)
  await sendMailTo(api, port)
  return async () => {
    await expect.poll(() => api.db.mail.count({ where: { state: 'QUEUED' } })).toBe(0)
    return received.splice(0).sort((a, b) => a.envelope.localeCompare(b.envelope))
  }
}
