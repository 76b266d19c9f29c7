import { duration, type Application } from '@facade/core'
import {
  BuiltDriver,
  DriverManager,
  log,
  OperationChannel,
  toMilliseconds,
  waitFor,
} from '@facade/core/support'
import type { MailTransport, RenderedMessage, SendResult } from '../contract.ts'
import { logTransport } from '../drivers/log.ts'
import { configError } from '../errors.ts'
import type { QueuedWith } from '../queue/options.ts'
import { pushMail } from '../queue/task.ts'
import type { MailBackend, OutgoingMail } from './backend.ts'
import { deliver } from './deliver.ts'
import { FALLBACK_MAILER, isBuilt, settingsOf, type MailerSettings, type MailerSource } from './settings.ts'

const channel = new OperationChannel('facade:mail:send')

/** The real backend: the transports of `config.mail`, and the queue. */
export class AppBackend implements MailBackend {
  readonly #app: Application
  readonly #transports: DriverManager<MailTransport, MailTransport>
  readonly #pending = new Set<Promise<unknown>>()
  #hasDrainTimedOut = false

  constructor(app: Application) {
    this.#app = app
    this.#transports = new DriverManager(app, {
      section: 'mail',
      collection: 'mailers',
      fallback: { name: FALLBACK_MAILER, factory: logTransport() },
      wrap(transport: MailTransport, name) {
        if (typeof transport.send === 'function') return transport
        const given =
          name === BuiltDriver.NAME ? 'What Mail.build() was given' : `config.mail.mailers.${name}`
        throw configError(`${given} is not a mail transport: it has no send().`)
      },
    })
  }

  settings(mailer: MailerSource): MailerSettings {
    const source = isBuilt(mailer) ? mailer : this.#transports.resolveName(mailer)
    return settingsOf(this.#app.config.get('mail') ?? {}, source)
  }

  async send(mail: OutgoingMail, signal?: AbortSignal): Promise<SendResult> {
    const { mailer, built } = mail.settings
    const message = redirected(mail)
    const transport = () => (built ? this.#transports.open(built.transport) : this.#transports.get(mailer))
    const send = () => deliver(transport(), message, { signal })
    if (!channel.hasSubscribers) return send()
    return channel.trace({ mailer, recipients: message.recipients.length }, send, ({ rejected }) => ({
      rejected: rejected.length,
    }))
  }

  queue(mail: OutgoingMail, { delay, ...options }: QueuedWith): Promise<void> {
    return pushMail({ mailer: mail.settings.mailer, message: redirected(mail), options }, delay)
  }

  track<Result>(work: Promise<Result>): Promise<Result> {
    this.#pending.add(work)
    return work.finally(() => this.#pending.delete(work))
  }

  /** Waits for the tracked work. Once the wait has timed out, later calls do not wait again. */
  async drain(): Promise<void> {
    if (this.#pending.size === 0 || this.#hasDrainTimedOut) return
    const limit = toMilliseconds(duration(this.#app.config.get('mail.shutdownTimeout'), '60s'))
    if (await waitFor(Promise.allSettled(this.#pending), { timeout: limit })) return
    this.#hasDrainTimedOut = true
    log('error', `Shutting down after ${limit} ms with ${this.#pending.size} mail(s) still under way.`)
  }
}

/** Applied when mail is queued and again when it is sent, so that `alwaysTo` in either process is enough. */
function redirected({ message, settings: { alwaysTo } }: OutgoingMail): RenderedMessage {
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
