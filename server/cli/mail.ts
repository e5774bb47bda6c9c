import type { TaskList } from 'graphile-worker'
import { z } from 'zod'
import type { Db } from '../platform/database.ts'
import { deliver, type PostOffice } from '../platform/mail/deliver.ts'
import { MAIL_TASK } from '../platform/mail/outbox.ts'
import { transportOf } from '../platform/mail/transport.ts'
import type { Settings } from '../platform/settings.ts'
import { transferPassword } from '../requests/answer.ts'
import { personalData } from '../requests/personal-data.ts'
import type { Config } from './config.ts'

const mailJob = z.object({ mailId: z.int() })

export function mailTasks(
  db: Db,
  config: Config,
  settings: Pick<Settings, 'smtpUrl' | 'dataFolder'>,
): TaskList {
  const office: PostOffice<Config> = {
    db,
    config,
    transport: transportOf(settings),
    secretKinds: [transferPassword, personalData],
  }
  return { [MAIL_TASK]: (payload) => deliver(office, mailJob.parse(payload).mailId) }
}
