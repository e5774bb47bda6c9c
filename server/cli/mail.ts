import type { TaskList } from 'graphile-worker'
import { z } from 'zod'
import { accountLink } from '../access/account-mail.ts'
import type { Db } from '../platform/database.ts'
import { deliver, type PostOffice } from '../platform/mail/deliver.ts'
import { MAIL_TASK } from '../platform/mail/outbox.ts'
import { transportOf } from '../platform/mail/transport.ts'
import type { Settings } from '../platform/settings.ts'
import { transferPassword } from '../requests/answer.ts'
import { personalData } from '../requests/personal-data.ts'
import type { Config } from './config.ts'

const mailJob = z.object({ mailId: z.int() })

/** `url` is where links in mail lead. */
export function mailTasks(
  db: Db,
  config: Config,
  settings: Pick<Settings, 'smtpUrl' | 'dataFolder'> & { url: string },
): TaskList {
  const office: PostOffice<Config & { url: string }> = {
    db,
    config: { ...config, url: settings.url },
    transport: transportOf(settings),
    secretKinds: [transferPassword, personalData, accountLink],
  }
  return { [MAIL_TASK]: (payload) => deliver(office, mailJob.parse(payload).mailId) }
}
