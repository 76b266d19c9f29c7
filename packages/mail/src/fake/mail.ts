import {
  assertNoneUnderWay,
  assertTally,
  isInstanceOf,
  show,
  traceAssertions,
  type Verdict,
} from '@facade/core/support'
import { formatMailbox } from '../compose/addresses.ts'
import type { Mailable } from '../compose/mailable.ts'
import { MailManager } from '../manager.ts'
import type { Verb } from '../sending/backend.ts'
import { checkCount, checkMailableClass, type MailableClass } from './arguments.ts'
import { FakeBackend, type MailUnderWay } from './backend.ts'
import { describeFilter, toPredicate, withoutNames, type MailFilter } from './filters.ts'
import type { RecordedMail } from './recorded-mail.ts'

/** Renders and checks mail as the real mailer does, and then records it instead of sending or queueing it. */
export class FakeMail extends MailManager {
  static {
    traceAssertions(this)
  }

  readonly #backend: FakeBackend

  constructor() {
    const backend = new FakeBackend()
    super(backend)
    this.#backend = backend
  }

  /** The mail that was sent, oldest first: all of it, that of one class, or that which also passes a filter. */
  sent<M extends Mailable = Mailable, Result = unknown>(
    Class?: MailableClass<M>,
    filter?: MailFilter<M, Verdict<Result>>,
  ): RecordedMail<M>[] {
    return this.#find('sent', Class, filter)
  }

  queued<M extends Mailable = Mailable, Result = unknown>(
    Class?: MailableClass<M>,
    filter?: MailFilter<M, Verdict<Result>>,
  ): RecordedMail<M>[] {
    return this.#find('queued', Class, filter)
  }

  /**
   * Asserts that such a mail was sent: at all, so many times, to these addresses, or as a predicate wants.
   *
   * @example
   * Mail.assertSent(OrderShipped, (mail) => mail.order.id === 7 && mail.hasTo(user))
   */
  assertSent<M extends Mailable, Result = unknown>(
    Class: MailableClass<M>,
    expected?: MailFilter<M, Verdict<Result>> | number,
  ): void {
    this.#assertSome('sent', Class, expected)
  }

  assertNotSent<M extends Mailable, Result = unknown>(
    Class: MailableClass<M>,
    filter?: MailFilter<M, Verdict<Result>>,
  ): void {
    this.#assert('sent', checkMailableClass(Class), withoutNames(filter), 0)
  }

  assertNothingSent(): void {
    this.#assert('sent', undefined, undefined, 0)
  }

  assertSentCount(count: number): void {
    this.#assert('sent', undefined, undefined, checkCount(count))
  }

  assertQueued<M extends Mailable, Result = unknown>(
    Class: MailableClass<M>,
    expected?: MailFilter<M, Verdict<Result>> | number,
  ): void {
    this.#assertSome('queued', Class, expected)
  }

  assertNotQueued<M extends Mailable, Result = unknown>(
    Class: MailableClass<M>,
    filter?: MailFilter<M, Verdict<Result>>,
  ): void {
    this.#assert('queued', checkMailableClass(Class), withoutNames(filter), 0)
  }

  assertNothingQueued(): void {
    this.#assert('queued', undefined, undefined, 0)
  }

  assertQueuedCount(count: number): void {
    this.#assert('queued', undefined, undefined, checkCount(count))
  }

  /** Asserts that nothing was sent and nothing was queued. */
  assertNothingOutgoing(): void {
    this.assertNothingSent()
    this.assertNothingQueued()
  }

  /** Asserts how many mails were sent or queued, together. */
  assertOutgoingCount(count: number): void {
    checkCount(count)
    for (const holder of [this.#backend, this]) assertNoneUnderWay<MailUnderWay>(holder, () => true)
    const outgoing = (['sent', 'queued'] as const).flatMap((verb) =>
      this.#find(verb).map((mail) => `${describe(mail)} (${verb})`),
    )
    assertTally({
      subject: 'mail',
      verb: 'sent or queued',
      found: outgoing.length,
      expected: count,
      happened: () => outgoing,
    })
  }

  #assertSome<M extends Mailable>(
    verb: Verb,
    Class: MailableClass<M>,
    expected?: MailFilter<M> | number,
  ): void {
    if (typeof expected === 'number')
      return this.#assert(verb, checkMailableClass(Class), undefined, checkCount(expected))
    // Each address may have had a mail of its own.
    const filters = Array.isArray(expected) && expected.length > 0 ? expected : [expected]
    for (const filter of filters)
      this.#assert(verb, checkMailableClass(Class), filter as MailFilter<M> | undefined, undefined)
  }

  #assert<M extends Mailable>(
    verb: Verb,
    Class: MailableClass<M> | undefined,
    filter: MailFilter<M> | undefined,
    expected: number | undefined,
  ): void {
    const found = this.#find(verb, Class, filter).length
    if (expected !== undefined || found === 0) {
      const isMeant = ({ verb: coming = verb, mailable }: Partial<MailUnderWay>) =>
        coming === verb && (!Class || !mailable || isInstanceOf(mailable, Class))
      // Other packages tell the fake of the mail that they are preparing.
      for (const holder of [this.#backend, this]) assertNoneUnderWay<MailUnderWay>(holder, isMeant)
    }
    const other = verb === 'sent' ? 'queued' : 'sent'
    const isInOtherList = found < (expected ?? 1) && this.#find(other, Class, undefined).length > 0
    assertTally({
      subject: `${Class?.name ?? 'mail'}${describeFilter(filter)}`,
      verb,
      found,
      expected,
      happened: () => this.#find(verb).map(describe),
      hint: isInOtherList
        ? `${Class?.name ?? 'Mail'} was ${other}: did you mean ${other === 'sent' ? 'assertSent' : 'assertQueued'}?`
        : undefined,
    })
  }

  #find<M extends Mailable>(verb: Verb, Class?: MailableClass<M>, filter?: MailFilter<M>): RecordedMail<M>[] {
    const test = toPredicate(filter) as (mail: RecordedMail) => boolean
    return this.#backend.records[verb]
      .filter((record) => Class === undefined || isInstanceOf(record.view(), checkMailableClass(Class)))
      .filter((record) => record.passes(test))
      .map((record) => record.view() as RecordedMail<M>)
  }
}

function describe(mail: RecordedMail): string {
  const recipients = (['to', 'cc', 'bcc'] as const)
    .filter((field) => mail.rendered[field].length > 0)
    .map((field) => `${field} ${mail.rendered[field].map(formatMailbox).join(', ')}`)
  return `${mail.constructor.name} ${show(mail.rendered.subject)} ${recipients.join('; ')}`
}
