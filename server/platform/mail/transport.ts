import { mkdir, rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { createTransport, type SendMailOptions } from 'nodemailer'
import type { Settings } from '../settings.ts'

export type Transport = (id: number, message: SendMailOptions) => Promise<void>

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/

export function transportOf({ smtpUrl, dataFolder }: Pick<Settings, 'smtpUrl' | 'dataFolder'>): Transport {
  return smtpUrl ? overSmtp(smtpUrl) : intoFolder(join(dataFolder, 'mail'))
}

function overSmtp(url: string): Transport {
  const address = new URL(url)
  const defaults = {
    connectionTimeout: 10_000,
    greetingTimeout: 10_000,
    socketTimeout: 30_000,
    // A relay on this machine seldom has a real certificate, and nobody can stand in between.
    'tls.rejectUnauthorized': !LOOPBACK.test(address.hostname),
  }
  for (const [option, value] of Object.entries(defaults))
    if (!address.searchParams.has(option)) address.searchParams.set(option, String(value))
  const smtp = createTransport(address.href)
  return async (_id, message) => void (await smtp.sendMail(message))
}

function intoFolder(folder: string): Transport {
  const composer = createTransport({ streamTransport: true, buffer: true })
  return async (id, message) => {
    const path = join(folder, `${new Date().toISOString().replace(/\W/g, '')}-${id}`)
    await mkdir(folder, { recursive: true, mode: 0o700 })
    await writeFile(`${path}.part`, (await composer.sendMail(message)).message, { mode: 0o600 })
    await rename(`${path}.part`, `${path}.eml`)
  }
}
