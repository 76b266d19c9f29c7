import { ArgumentError } from '@facade/core'
import { assertTally, optionalService, show, traceAssertions, verdictOf } from '@facade/core/support'
import { formatMailbox, toMailboxes } from './compose/addresses.ts'
import { FALLBACK_MAILER, settingsOf } from './config.ts'
import { kindOf } from './errors.ts'
import type { Addresses, Mailable } from './mailable.ts'
import { MailManager, outboxKey } from './manager.ts'
import { recordMail, type RecordedMail } from './recorded.ts'

export type MailableClass<M extends Mailable = Mailable> = abstract new (...args: never) => M

/** A predicate, or addresses that must each have been in `to`. */
export type MailFilter<M extends Mailable = Mailable> = ((mail: RecordedMail<M>) => unknown) | Addresses

type Verb = 'sent' | 'queued'

/** Renders and checks mail as the real mailer does, and then records it instead of sending or queueing it. */
export class FakeMail extends MailManager {
  static {
    traceAssertions(this)
  }

  readonly #records: Record<Verb, RecordedMail[]>

  constructor() {
    const records: Record<Verb, RecordedMail[]> = { sent: [], queued: [] }
    super({
      // With an application, an unknown mailer or a missing sender is refused here too.
      settings: (name) =>
        optionalService(outboxKey)?.settings(name) ?? settingsOf({}, name ?? FALLBACK_MAILER),
      async send(mail) {
        records.sent.push(recordMail(mail))
        const { messageId, recipients } = mail.message
        return { messageId, accepted: [...recipients], rejected: [], refusals: [] }
      },
      queue: async (mail, options) => void records.queued.push(recordMail(mail, options)),
      track: (work) => work,
    })
    this.#records = records
  }

  /** The mail that was sent, oldest first: all of it, that of one class, or that which also passes a filter. */
  sent<M extends Mailable = Mailable>(Class?: MailableClass<M>, filter?: MailFilter<M>): RecordedMail<M>[] {
    return this.#find('sent', Class, filter)
  }

  queued<M extends Mailable = Mailable>(Class?: MailableClass<M>, filter?: MailFilter<M>): RecordedMail<M>[] {
    return this.#find('queued', Class, filter)
  }

  /**
   * Asserts that such a mail was sent: at all, so many times, to these addresses, or as a predicate wants.
   *
   * @example
   * Mail.assertSent(OrderShipped, (mail) => mail.order.id === 7 && mail.hasTo(user))
   */
  assertSent<M extends Mailable>(Class: MailableClass<M>, expected?: MailFilter<M> | number): void {
    this.#assertSome('sent', Class, expected)
  }

  assertNotSent<M extends Mailable>(Class: MailableClass<M>, filter?: MailFilter<M>): void {
    this.#assert('sent', checked(Class), underAnyName(filter), 0)
  }

  assertNothingSent(): void {
    this.#assert('sent', undefined, undefined, 0)
  }

  assertSentCount(count: number): void {
    this.#assert('sent', undefined, undefined, checkedCount(count))
  }

  assertQueued<M extends Mailable>(Class: MailableClass<M>, expected?: MailFilter<M> | number): void {
    this.#assertSome('queued', Class, expected)
  }

  assertNotQueued<M extends Mailable>(Class: MailableClass<M>, filter?: MailFilter<M>): void {
    this.#assert('queued', checked(Class), underAnyName(filter), 0)
  }

  assertNothingQueued(): void {
    this.#assert('queued', undefined, undefined, 0)
  }

  assertQueuedCount(count: number): void {
    this.#assert('queued', undefined, undefined, checkedCount(count))
  }

  /** Asserts that nothing was sent and nothing was queued. */
  assertNothingOutgoing(): void {
    this.assertNothingSent()
    this.assertNothingQueued()
  }

  #assertSome<M extends Mailable>(
    verb: Verb,
    Class: MailableClass<M>,
    expected?: MailFilter<M> | number,
  ): void {
    if (typeof expected === 'number')
      return this.#assert(verb, checked(Class), undefined, checkedCount(expected))
    // Each address may have had a mail of its own.
    const filters = Array.isArray(expected) && expected.length > 0 ? expected : [expected]
    for (const filter of filters)
      this.#assert(verb, checked(Class), filter as MailFilter<M> | undefined, undefined)
  }

  #assert<M extends Mailable>(
    verb: Verb,
    Class: MailableClass<M> | undefined,
    filter: MailFilter<M> | undefined,
    expected: number | undefined,
  ): void {
    const found = this.#find(verb, Class, filter).length
    const other = verb === 'sent' ? 'queued' : 'sent'
    const wentTheOtherWay = found < (expected ?? 1) && this.#find(other, Class, undefined).length > 0
    assertTally({
      subject: `${Class?.name ?? 'mail'}${describeFilter(filter)}`,
      verb,
      found,
      expected,
      happened: () => this.#records[verb].map(describe),
      hint: wentTheOtherWay
        ? `${Class?.name ?? 'Mail'} was ${other}: did you mean ${other === 'sent' ? 'assertSent' : 'assertQueued'}?`
        : undefined,
    })
  }

  #find<M extends Mailable>(verb: Verb, Class?: MailableClass<M>, filter?: MailFilter<M>): RecordedMail<M>[] {
    const records = this.#records[verb].filter(
      (mail) => Class === undefined || mail instanceof checked(Class),
    )
    return (records as RecordedMail<M>[]).filter(toPredicate(filter))
  }
}

function toPredicate<M extends Mailable>(
  filter: MailFilter<M> | undefined,
): (mail: RecordedMail<M>) => boolean {
  if (filter === undefined) return () => true
  if (typeof filter !== 'function') {
    const mailboxes = toMailboxes([filter], 'the assertion')
    if (mailboxes.length === 0)
      throw misuse('The list of addresses is empty. Give at least one, or leave it out.')
    return (mail) => mailboxes.some((mailbox) => mail.hasTo(mailbox))
  }
  return (mail) => verdictOf(filter(mail))
}

/** Mail to `user.email` has reached `user`, so a negative assertion must not pass on the name. */
function underAnyName<M extends Mailable>(filter: MailFilter<M> | undefined): MailFilter<M> | undefined {
  if (filter === undefined || typeof filter === 'function') return filter
  return toMailboxes([filter], 'the assertion').map(({ address }) => address)
}

function checked<Class>(Class: Class): Class {
  if (typeof Class === 'function' && Class.prototype !== undefined) return Class
  throw misuse(`Expected the class of a mailable, but got ${kindOf(Class)}. For Mail.raw(), that is RawMail.`)
}

function checkedCount(count: number): number {
  if (Number.isInteger(count) && count >= 0) return count
  throw misuse(`${show(count)} is not a count. Give a whole number.`)
}

function misuse(message: string): ArgumentError {
  return new ArgumentError('E_ARGUMENT_INVALID', message)
}

function describeFilter(filter: unknown): string {
  if (filter === undefined) return ''
  if (typeof filter === 'function') return ' that matches the predicate'
  return ` for ${toMailboxes([filter], 'the assertion').map(formatMailbox).join(' or ')}`
}

function describe(mail: RecordedMail): string {
  const recipients = (['to', 'cc', 'bcc'] as const)
    .filter((field) => mail.rendered[field].length > 0)
    .map((field) => `${field} ${mail.rendered[field].map(formatMailbox).join(', ')}`)
  return `${mail.constructor.name} ${show(mail.rendered.subject)} ${recipients.join('; ')}`
}
