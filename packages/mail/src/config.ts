import { ConfigError, type DriverFactory, type Duration } from '@facade/core'
import { show, toMilliseconds } from '@facade/core/support'
import { toMailbox, toMailboxes } from './compose/addresses.ts'
import type { Mailbox, MailTransport } from './contract.ts'
import type { Address, Addresses } from './mailable.ts'
import { defaultLayout, type MarkdownLayout } from './templates/layout.ts'

export interface MailQueueOptions {
  connection?: string | undefined
  queue?: string | undefined
  /** 5 unless set. */
  tries?: number | undefined
  /** The wait before each retry: 1 minute, 5 minutes, 15 minutes and then an hour, unless set. */
  backoff?: Duration | readonly Duration[] | undefined
  timeout?: Duration | undefined
}

export interface MailConfig {
  /** The mailer that `Mail` uses. It may be left out if there is only one. */
  default?: string | undefined
  mailers?: Readonly<Record<string, DriverFactory<MailTransport>>>
  /** The sender of mail that names none. */
  from?: Address | undefined
  replyTo?: Addresses | undefined
  /** Sends all mail here and to nobody else, as a staging server should. */
  alwaysTo?: Addresses | undefined
  /** Replaces the page around Markdown. */
  layout?: MarkdownLayout | undefined
  /** The defaults for queued mail. */
  queue?: MailQueueOptions | undefined
  /** For all attachments of a mail together. 50 MiB unless set. */
  maxAttachmentBytes?: number | undefined
  /** How long `app.shutdown()` waits for mail under way. 60 seconds unless set. */
  shutdownTimeout?: Duration | undefined
}

declare module '@facade/core' {
  interface AppConfig {
    mail?: MailConfig
  }
}

/** The checked config for one mailer. */
export interface Settings {
  readonly mailer: string
  readonly from: Mailbox | undefined
  readonly replyTo: readonly Mailbox[]
  readonly alwaysTo: readonly Mailbox[] | undefined
  readonly layout: MarkdownLayout
  readonly queue: MailQueueOptions | undefined
  readonly maxAttachmentBytes: number
}

/** The mailer that exists without any config. */
export const FALLBACK_MAILER = 'log'

const PLACEHOLDER_SENDER = { address: 'app@localhost' }
const DELIVERS_NOTHING = Symbol.for('facade.mail.deliversNothing')

/** Lets a transport do without a sender. The mark is on the factory, so that the fake need not build it. */
export function deliversNothing(factory: DriverFactory<MailTransport>): DriverFactory<MailTransport> {
  return Object.assign(factory, { [DELIVERS_NOTHING]: true })
}

export function settingsOf(config: MailConfig, mailer: string): Settings {
  const { from, replyTo, alwaysTo, layout = defaultLayout, maxAttachmentBytes = 50 * 2 ** 20 } = config
  if (typeof layout !== 'function')
    throw configError('config.mail.layout must be a function that returns HTML.')
  if (!(maxAttachmentBytes >= 0))
    throw configError(
      `config.mail.maxAttachmentBytes is ${show(maxAttachmentBytes)}. Give a number of bytes.`,
    )
  // Checked now, as at shutdown it would be too late to mend.
  if (config.shutdownTimeout !== undefined) toMilliseconds(config.shutdownTimeout)
  const redirect = alwaysTo === undefined ? undefined : toMailboxes([alwaysTo], 'config.mail.alwaysTo')
  // Taking an empty list for "no redirect" would let a staging server write to real customers.
  if (redirect?.length === 0)
    throw configError('config.mail.alwaysTo is empty. Give an address, or leave it out.')

  const factory = config.mailers?.[mailer]
  const fallbackSender =
    typeof factory !== 'function' || DELIVERS_NOTHING in factory ? PLACEHOLDER_SENDER : undefined
  return {
    mailer,
    from: from === undefined ? fallbackSender : toMailbox(from, 'config.mail.from'),
    replyTo: toMailboxes([replyTo ?? []], 'config.mail.replyTo'),
    alwaysTo: redirect,
    layout,
    queue: config.queue,
    maxAttachmentBytes,
  }
}

export function configError(message: string): ConfigError {
  return new ConfigError('E_CONFIG_INVALID', message)
}
