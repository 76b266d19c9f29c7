import type { DriverFactory, DurationSetting, NumberSetting } from '@facade/core'
import { knownOptions, knownTaskOptions, type TaskOptions, type TaskSettings } from '@facade/core/support'
import type { AddressSetting } from './compose/mailable.ts'
import type { MailTransport } from './contract.ts'
import type { MarkdownLayout } from './templates/layout.ts'

/** Unless they are set, a mail has 5 tries, and a backoff of 1 minute, 5 minutes, 15 minutes and then an hour. */
export interface MailQueueOptions extends TaskOptions {}

export interface MailConfig {
  /** The mailer that `Mail` uses. It may be left out if there is only one. */
  default?: string | undefined
  mailers?: Readonly<Record<string, DriverFactory<MailTransport>>>
  /** The sender of mail that names none. */
  from?: AddressSetting | undefined
  replyTo?: AddressSetting | undefined | readonly (AddressSetting | undefined)[]
  /** Sends all mail here and to nobody else, as a staging server should. */
  alwaysTo?: AddressSetting | undefined | readonly (AddressSetting | undefined)[]
  /** Replaces the page around Markdown. */
  layout?: MarkdownLayout | undefined
  /** The defaults for queued mail. */
  queue?: TaskSettings | undefined
  /** For all attachments of a mail together. 50 MiB unless set. */
  maxAttachmentBytes?: NumberSetting
  /** How long `app.shutdown()` waits for mail under way. 60 seconds unless set. */
  shutdownTimeout?: DurationSetting
}

export const MAIL_CONFIG = knownOptions<MailConfig>('config.mail', {
  default: true,
  mailers: true,
  from: true,
  replyTo: true,
  alwaysTo: true,
  layout: true,
  queue: knownTaskOptions('config.mail.queue'),
  maxAttachmentBytes: true,
  shutdownTimeout: true,
})

declare module '@facade/core' {
  interface AppConfig {
    mail?: MailConfig
  }
}
