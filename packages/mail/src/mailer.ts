import type { Duration } from '@facade/core'
import { millisecondsUntil } from '@facade/core/support'
import { compose, seal, type Recipients } from './compose/compose.ts'
import type { MailQueueOptions } from './config.ts'
import type { SendResult } from './contract.ts'
import { RawMail, type Addresses, type Mailable, type RawMailFields } from './mailable.ts'
import type { Outbox, Outgoing, QueuedWith } from './outbox.ts'
import { queueOptionsOf } from './queue-options.ts'
import { RenderedMail } from './rendered.ts'

export interface QueuedResult {
  /** The Message-ID that the mail will have. */
  readonly messageId: string
}

/** Sends mail. `to`, `cc` and `bcc` return a new mailer and send nothing, so one can be kept and used again. */
export class Mailer {
  readonly #outbox: () => Outbox
  readonly #name: string | undefined
  readonly #recipients: Recipients

  /** @internal */
  constructor(outbox: () => Outbox, name?: string, recipients: Recipients = { to: [], cc: [], bcc: [] }) {
    this.#outbox = outbox
    this.#name = name
    this.#recipients = recipients
  }

  /**
   * Adds recipients.
   *
   * @example
   * await Mail.to(user).cc('sales@example.com').send(new OrderShipped(order))
   */
  to(addresses: Addresses): Mailer {
    return this.#adding('to', addresses)
  }

  cc(addresses: Addresses): Mailer {
    return this.#adding('cc', addresses)
  }

  bcc(addresses: Addresses): Mailer {
    return this.#adding('bcc', addresses)
  }

  /** Sends now. It rejects if nobody was accepted, and otherwise lists those who were not in `rejected`. */
  async send(mailable: Mailable): Promise<SendResult> {
    return this.#dispatch(mailable, (outbox, mail) => outbox.send(mail))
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
    return this.#queue(mailable, options)
  }

  /** As `queue`, and not before a delay has passed or a time has come. */
  async later(delay: Duration | Date, mailable: Mailable, options?: MailQueueOptions): Promise<QueuedResult> {
    millisecondsUntil(delay)
    return this.#queue(mailable, { ...options, delay })
  }

  /** Renders without sending, for a preview or a test. It needs no recipient and no sender. */
  async render(mailable: Mailable): Promise<RenderedMail> {
    return new RenderedMail(await compose(mailable, this.#recipients, this.#outbox().settings(this.#name)))
  }

  #adding(field: keyof Recipients, addresses: Addresses): Mailer {
    const added = Array.isArray(addresses) ? addresses.slice() : addresses
    return new Mailer(this.#outbox, this.#name, {
      ...this.#recipients,
      [field]: [...this.#recipients[field], added],
    })
  }

  #queue(mailable: Mailable, options: QueuedWith | undefined): Promise<QueuedResult> {
    return this.#dispatch(mailable, async (outbox, mail) => {
      await outbox.queue(mail, queueOptionsOf(mail.settings.queue, options))
      return { messageId: mail.message.messageId }
    })
  }

  #dispatch<Result>(
    mailable: Mailable,
    handOver: (outbox: Outbox, mail: Outgoing) => Promise<Result>,
  ): Promise<Result> {
    const outbox = this.#outbox()
    const settings = outbox.settings(this.#name)
    const composing = compose(mailable, this.#recipients, settings)
    return outbox.track(
      composing.then((draft) => handOver(outbox, { mailable, message: seal(draft), settings })),
    )
  }
}
