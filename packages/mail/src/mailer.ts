import type { Duration } from '@facade/core'
import { millisecondsUntil, noteUnderWay, readTaskOptions, shouldQueue } from '@facade/core/support'
import { compose, toMessage, whenReady, type Draft, type Recipients } from './compose/compose.ts'
import { checkLocale, sharedLocaleOf } from './compose/locale.ts'
import {
  RawMail,
  type Addresses,
  type Mailable,
  type OptionalAddresses,
  type RawMailFields,
} from './compose/mailable.ts'
import { prepareAssertions, RenderedMail } from './compose/rendered-mail.ts'
import type { MailQueueOptions } from './config.ts'
import type { SendResult } from './contract.ts'
import { MailError } from './errors.ts'
import { QUEUE_OPTIONS, queueOptionsOf, type QueuedWith } from './queue/options.ts'
import type { MailBackend, OutgoingMail, Verb } from './sending/backend.ts'
import { isBuilt, type MailerSettings, type MailerSource } from './sending/settings.ts'

export interface QueuedResult {
  /** The Message-ID that the mail will have. */
  readonly messageId: string
}

/** Sends mail. `to`, `cc`, `bcc` and `locale` return a new mailer and send nothing, so one can be kept and used again. */
export class Mailer {
  readonly #backend: () => MailBackend
  readonly #source: MailerSource
  readonly #recipients: Recipients
  readonly #locale: string | undefined

  /** @internal */
  constructor(
    backend: () => MailBackend,
    source?: MailerSource,
    recipients: Recipients = { to: [], cc: [], bcc: [] },
    locale?: string,
  ) {
    this.#backend = backend
    this.#source = source
    this.#recipients = recipients
    this.#locale = locale
  }

  /** @internal */
  static clone(this: void, mailer: Mailer): Mailer {
    return new Mailer(mailer.#backend, mailer.#source, mailer.#recipients, mailer.#locale)
  }

  /**
   * Adds recipients.
   *
   * @example
   * await Mail.to(user).cc('sales@example.com').send(new OrderShipped(order))
   */
  to(addresses: Addresses): Mailer {
    return this.#withRecipients('to', addresses)
  }

  /** Adds recipients of a copy. `undefined`, `null` and `''` add nobody, here and in `bcc`. */
  cc(addresses: OptionalAddresses): Mailer {
    return this.#withRecipients('cc', addresses)
  }

  bcc(addresses: OptionalAddresses): Mailer {
    return this.#withRecipients('bcc', addresses)
  }

  /**
   * Renders in this locale, whatever the recipients prefer. The methods of a mailable are given it.
   *
   * @example
   * await Mail.to(user).locale('de').send(new OrderShipped(order))
   */
  locale(locale: string | null | undefined): Mailer {
    return new Mailer(this.#backend, this.#source, this.#recipients, checkLocale(locale))
  }

  /**
   * Sends now. It rejects if nobody was accepted, and otherwise lists those who were not in `rejected`.
   * A mailable whose class has `static queued` is queued instead.
   */
  async send(mailable: Mailable): Promise<SendResult> {
    if (!shouldQueue(mailable, this.#backend().record !== undefined)) return this.#send(mailable)
    const { messageId } = await this.#queue(mailable, {})
    return { messageId, queued: true, accepted: [], rejected: [], refusals: [] }
  }

  /** Sends now, even if the mailable's class has `static queued`. */
  async sendNow(mailable: Mailable): Promise<SendResult> {
    return this.#send(mailable)
  }

  /**
   * Sends a mail that has no class.
   *
   * @example
   * await Mail.raw({ to: 'ops@example.com', subject: 'Backup done', text: 'All is well.' })
   */
  async raw(fields: RawMailFields): Promise<SendResult> {
    return this.send(new RawMail(fields))
  }

  /** Renders now, and leaves the sending to a queue worker. */
  async queue(mailable: Mailable, options?: MailQueueOptions): Promise<QueuedResult> {
    return this.#queue(mailable, readTaskOptions(options, QUEUE_OPTIONS))
  }

  /** As `queue`, and not before a delay has passed or a time has come. */
  async later(delay: Duration | Date, mailable: Mailable, options?: MailQueueOptions): Promise<QueuedResult> {
    // Called for its check, so that the fake refuses a bad delay too.
    millisecondsUntil(delay)
    return this.#queue(mailable, { ...readTaskOptions(options, QUEUE_OPTIONS), delay })
  }

  /** Renders without sending, for a preview or a test. It needs no recipient and no sender. */
  async render(mailable: Mailable): Promise<RenderedMail> {
    const { draft } = await this.#compose(mailable, this.#backend().settings(this.#source))
    await prepareAssertions(draft)
    return new RenderedMail(draft)
  }

  #withRecipients(field: keyof Recipients, addresses: OptionalAddresses): Mailer {
    const added = Array.isArray(addresses) ? addresses.slice() : addresses
    const recipients = { ...this.#recipients, [field]: [...this.#recipients[field], added] }
    return new Mailer(this.#backend, this.#source, recipients, this.#locale)
  }

  #compose(
    mailable: Mailable,
    settings: MailerSettings,
  ): Promise<{ draft: Draft; locale: string | undefined }> {
    return whenReady(
      () => this.#locale ?? sharedLocaleOf(this.#recipients.to),
      async (locale) => ({ draft: await compose(mailable, this.#recipients, settings, locale), locale }),
    )
  }

  #send(mailable: Mailable): Promise<SendResult> {
    const built = isBuilt(this.#source) ? this.#source : undefined
    built?.transport.throwIfClosed()
    const sending = this.#composeAndSubmit('sent', mailable, (backend, mail) => backend.send(mail))
    if (!built) return sending
    built.underWay.add(sending)
    return sending.finally(() => built.underWay.delete(sending))
  }

  #queue(mailable: Mailable, options: QueuedWith): Promise<QueuedResult> {
    if (isBuilt(this.#source)) {
      throw new MailError(
        'E_MAIL_NOT_QUEUEABLE',
        'A mailer from Mail.build() cannot queue, as its credentials would have to go into the job. ' +
          "Dispatch a job with the tenant's id, and build the mailer inside that job. " +
          'There, send a mailable that has static queued with sendNow().',
      )
    }
    const queueing = this.#composeAndSubmit('queued', mailable, async (backend, mail) => {
      await backend.queue(mail, queueOptionsOf(mailable, mail.settings.queue, options))
      return { messageId: mail.message.messageId }
    })
    if (!this.#backend().record)
      noteUnderWay('queue', queueing, { name: 'Mail.queue()', task: /^facade:mail$/ })
    return queueing
  }

  /** The rendering is tracked too, so that shutdown also waits for mail that no transport has seen yet. */
  #composeAndSubmit<Result>(
    verb: Verb,
    mailable: Mailable,
    submit: (backend: MailBackend, mail: OutgoingMail) => Promise<Result>,
  ): Promise<Result> {
    const backend = this.#backend()
    const settings = backend.settings(this.#source)
    const composing = this.#compose(mailable, settings)
    const recording = backend.record?.(mailable)
    return backend.track(
      composing.then(({ draft, locale }) =>
        submit(backend, { mailable, recording, locale, message: toMessage(draft), settings }),
      ),
      verb,
      mailable,
    )
  }
}
