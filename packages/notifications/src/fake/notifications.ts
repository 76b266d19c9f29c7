import {
  assertionError,
  assertTally,
  invalidArgument,
  isInstanceOf,
  show,
  traceAssertions,
  verdictOf,
} from '@facade/core/support'
import { nameOf } from '../compose/read.ts'
import { kindOf } from '../errors.ts'
import { Notifier } from '../notifier.ts'
import type { Recipients } from '../recipients/notifiables.ts'
import type { OnDemandNotifiable } from '../recipients/on-demand.ts'
import {
  FakeBackend,
  type AnyNotification,
  type NotificationRecord,
  type SentNotification,
} from './backend.ts'
import { describeRecipient, filtersFor, ON_DEMAND, type RecipientFilter } from './filters.ts'

export type NotificationClass<Instance extends AnyNotification = AnyNotification> = abstract new (
  ...args: never
) => Instance

export type NotificationPredicate<Instance, Notifiable = object> = (
  notification: Instance,
  channels: readonly string[],
  notifiable: Notifiable,
) => boolean

/** Routes and renders as the real notifier does, and then records in place of delivering or queueing. */
export class FakeNotifications extends Notifier {
  static {
    traceAssertions(this)
  }

  readonly #backend: FakeBackend

  /** @internal */
  constructor() {
    const backend = new FakeBackend()
    super(backend)
    this.#backend = backend
  }

  /** What was sent or queued, oldest first: all of it, that of one class, or that for certain recipients too. */
  sent<Instance extends AnyNotification>(
    Class?: NotificationClass<Instance>,
    recipients?: Recipients,
  ): SentNotification<Instance>[] {
    const filters = recipients === undefined ? undefined : filtersFor(recipients)
    return (Class === undefined ? this.#backend.records : this.#ofClass(Class))
      .filter((record) => filters?.some((filter) => isFor(filter, record)) ?? true)
      .map(asSent) as SentNotification<Instance>[]
  }

  /**
   * Asserts that each recipient was sent, or queued, such a notification: at all, so that the predicate holds,
   * or exactly so many times. Recipients match by identity, or by class and `id`.
   *
   * @example
   * Notification.assertSentTo(user, InvoicePaid, ({ invoice }, channels) => invoice.id === 7 && channels.includes('mail'))
   */
  assertSentTo<Instance extends AnyNotification>(
    recipients: Recipients,
    Class: NotificationClass<Instance>,
    expected?: NotificationPredicate<Instance> | number,
  ): void {
    for (const filter of filtersFor(recipients)) this.#assertSome(filter, Class, expected)
  }

  assertNotSentTo<Instance extends AnyNotification>(
    recipients: Recipients,
    Class: NotificationClass<Instance>,
    predicate?: NotificationPredicate<Instance>,
  ): void {
    for (const filter of filtersFor(recipients)) this.#assert(filter, Class, predicate, 0)
  }

  /** As {@link assertSentTo}, for `Notification.route()`. The predicate's third argument has the routes. */
  assertSentOnDemand<Instance extends AnyNotification>(
    Class: NotificationClass<Instance>,
    expected?: NotificationPredicate<Instance, OnDemandNotifiable> | number,
  ): void {
    this.#assertSome(ON_DEMAND, Class, expected as NotificationPredicate<Instance> | number | undefined)
  }

  assertNothingSent(): void {
    this.assertCount(0)
  }

  /** Asserts that none of the recipients was sent or queued a notification of any class. */
  assertNothingSentTo(recipients: Recipients): void {
    for (const filter of filtersFor(recipients)) {
      const found = this.#backend.records.filter((record) => isFor(filter, record))
      this.#assertTally(`a notification for ${filter.name}`, found.length, 0)
    }
  }

  /** Asserts how many were sent or queued. Each recipient counts once, on however many channels. */
  assertCount(count: number): void {
    this.#assertTally('a notification', this.#backend.records.length, checkCount(count))
  }

  #assertSome<Instance extends AnyNotification>(
    filter: RecipientFilter,
    Class: NotificationClass<Instance>,
    expected: NotificationPredicate<Instance> | number | undefined,
  ): void {
    if (typeof expected === 'number') this.#assert(filter, Class, undefined, checkCount(expected))
    else this.#assert(filter, Class, expected, undefined)
  }

  #assert<Instance extends AnyNotification>(
    filter: RecipientFilter,
    Class: NotificationClass<Instance>,
    predicate: NotificationPredicate<Instance> | undefined,
    times: number | undefined,
  ): void {
    if (predicate !== undefined && typeof predicate !== 'function')
      throw invalidArgument(
        `A predicate is a function of the notification and its channels, and not ${kindOf(predicate)}.`,
      )
    const found = this.#ofClass(Class).filter(
      (record) =>
        isFor(filter, record) &&
        (!predicate ||
          record.recording.passes(({ notification, notifiable }) =>
            verdictOf(predicate(notification, record.channels, notifiable), predicate),
          )),
    )
    this.#assertTally(
      `${predicate ? 'a matching ' : ''}${Class.name} for ${filter.name}`,
      found.length,
      times,
    )
  }

  #ofClass<Instance extends AnyNotification>(
    Class: NotificationClass<Instance>,
  ): NotificationRecord<Instance>[] {
    if (typeof Class !== 'function' || !Class.prototype || 'getFacadeRoot' in Class)
      throw invalidArgument('Expected the class of a notification: one that extends BaseNotification.')
    return this.#backend.records.filter((record): record is NotificationRecord<Instance> =>
      isInstanceOf(record.recording.live.notification, Class),
    )
  }

  #assertTally(subject: string, found: number, expected: number | undefined): void {
    // A call is recorded when it ends. Until then only "at least one" can be known to hold.
    if (this.#backend.hasPendingCalls && (expected !== undefined || found === 0))
      throw assertionError('A notification is still under way. Await Notification.send() or queue() first.')
    assertTally({
      subject,
      verb: 'sent',
      found,
      expected,
      happened: () => this.#backend.records.map(asSent).map(describe),
    })
  }
}

function isFor(filter: RecipientFilter, { recording }: NotificationRecord): boolean {
  return filter.recipient === recording.live.notifiable || filter.includes(recording.value.notifiable)
}

function asSent({ recording, channels, queued }: NotificationRecord): SentNotification {
  return { ...recording.value, channels, queued }
}

function checkCount(count: number): number {
  if (!Number.isInteger(count) || count < 0)
    throw invalidArgument(`${show(count)} is not a number of notifications.`)
  return count
}

function describe({ notification, notifiable, channels, queued }: SentNotification): string {
  return `${nameOf(notification)} to ${describeRecipient(notifiable)} by ${channels.join(', ')}${queued ? ' (queued)' : ''}`
}
