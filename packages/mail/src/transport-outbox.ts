import type { Application } from '@facade/core'
import { DriverManager } from '@facade/core/support'
import { configError, FALLBACK_MAILER, settingsOf, type Settings } from './config.ts'
import type { MailTransport, RenderedMessage, SendResult } from './contract.ts'
import { deliver } from './deliver.ts'
import { logTransport } from './drivers/log.ts'
import type { Outbox, Outgoing, QueuedWith } from './outbox.ts'
import { pushMail } from './task.ts'

/** The real outbox: the transports of `config.mail`, and the queue. */
export class TransportOutbox implements Outbox {
  readonly underWay = new Set<Promise<unknown>>()
  readonly #app: Application
  readonly #transports: DriverManager<MailTransport, MailTransport>

  constructor(app: Application) {
    this.#app = app
    this.#transports = new DriverManager(app, {
      section: 'mail',
      collection: 'mailers',
      fallback: { name: FALLBACK_MAILER, factory: logTransport() },
      wrap(transport: MailTransport, name) {
        if (typeof transport.send === 'function') return transport
        throw configError(`config.mail.mailers.${name} is not a mail transport: it has no send().`)
      },
    })
  }

  settings(mailer: string | undefined): Settings {
    return settingsOf(this.#app.config.get('mail') ?? {}, this.#transports.resolveName(mailer))
  }

  async send(mail: Outgoing, signal?: AbortSignal): Promise<SendResult> {
    return deliver(this.#transports.get(mail.settings.mailer), redirected(mail), { signal })
  }

  queue(mail: Outgoing, { delay, ...options }: QueuedWith): Promise<void> {
    return pushMail({ mailer: mail.settings.mailer, message: redirected(mail), options }, delay)
  }

  track<Result>(work: Promise<Result>): Promise<Result> {
    this.underWay.add(work)
    return work.finally(() => this.underWay.delete(work))
  }
}

/** Applied when mail is queued and again when it is sent, so that `alwaysTo` in either process is enough. */
function redirected({ message, settings: { alwaysTo } }: Outgoing): RenderedMessage {
  if (alwaysTo === undefined) return message
  const addresses = alwaysTo.map(({ address }) => address)
  // A retry for some of these addresses must not go to all of them again.
  const isRedirected =
    message.to.length === addresses.length &&
    message.to.every(({ address }, index) => address === addresses[index])
  const remaining = isRedirected ? message.recipients.filter((address) => addresses.includes(address)) : []
  return {
    ...message,
    to: alwaysTo,
    cc: [],
    bcc: [],
    recipients: remaining.length > 0 ? remaining : addresses,
  }
}
