import { codec } from '@facade/core'
import {
  assertionError,
  assertTally,
  isPlainObject,
  matches,
  optionalService,
  show,
  traceAssertions,
  verdictOf,
} from '@facade/core/support'
import { channelsKey } from './channels.ts'
import type { Courier, Handed } from './courier.ts'
import { nameOf } from './dispatch.ts'
import { createMailChannel } from './drivers/mail.ts'
import { invalid, kindOf } from './errors.ts'
import type { BaseNotification } from './notification.ts'
import { Notifier } from './notifier.ts'
import { OnDemandNotifiable } from './on-demand.ts'
import { describeNotifiable, idOf, toNotifiables, type Recipients } from './recipients.ts'

type AnyNotification = BaseNotification<never>

export type NotificationClass<Instance extends AnyNotification = AnyNotification> = abstract new (
  ...args: never
) => Instance

export type NotificationPredicate<Instance, Notifiable = object> = (
  notification: Instance,
  channels: readonly string[],
  notifiable: Notifiable,
) => boolean

/** One notification to one recipient. */
export interface SentNotification<Instance extends AnyNotification = AnyNotification> {
  readonly notification: Instance
  readonly notifiable: object
  /** Those of `via()` that `shouldSend()` and the recipient's routes left in. There is at least one. */
  readonly channels: readonly string[]
  readonly queued: boolean
}

/** Which records an assertion is about, and what to call them. */
interface Audience {
  readonly name: string
  includes(notifiable: object): boolean
}

const ON_DEMAND: Audience = {
  name: 'an on-demand recipient',
  includes: (other) => other instanceof OnDemandNotifiable,
}

/** Routes and renders as the real notifier does, and then records in place of delivering or queueing. */
export class FakeNotifications extends Notifier {
  static {
    traceAssertions(this)
  }

  readonly #records: SentNotification[]
  readonly #underWay: ReadonlySet<unknown>

  /** @internal */
  constructor() {
    const records: SentNotification[] = []
    const underWay = new Set<unknown>()
    super(recordingCourier(records, underWay))
    this.#underWay = underWay
    this.#records = records
  }

  /** What was sent or queued, oldest first: all of it, that of one class, or that for certain recipients too. */
  sent<Instance extends AnyNotification>(
    Class?: NotificationClass<Instance>,
    recipients?: Recipients,
  ): SentNotification<Instance>[] {
    const audiences = recipients === undefined ? undefined : audiencesOf(recipients)
    return (Class === undefined ? this.#records : this.#ofClass(Class)).filter(
      ({ notifiable }) => audiences?.some((audience) => audience.includes(notifiable)) ?? true,
    ) as SentNotification<Instance>[]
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
    for (const audience of audiencesOf(recipients)) this.#assertSome(audience, Class, expected)
  }

  assertNotSentTo<Instance extends AnyNotification>(
    recipients: Recipients,
    Class: NotificationClass<Instance>,
    predicate?: NotificationPredicate<Instance>,
  ): void {
    for (const audience of audiencesOf(recipients)) this.#assert(audience, Class, predicate, 0)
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

  /** Asserts how many were sent or queued. Each recipient counts once, on however many channels. */
  assertCount(count: number): void {
    this.#tally('a notification', this.#records.length, checkedCount(count))
  }

  #assertSome<Instance extends AnyNotification>(
    audience: Audience,
    Class: NotificationClass<Instance>,
    expected: NotificationPredicate<Instance> | number | undefined,
  ): void {
    if (typeof expected === 'number') this.#assert(audience, Class, undefined, checkedCount(expected))
    else this.#assert(audience, Class, expected, undefined)
  }

  #assert<Instance extends AnyNotification>(
    audience: Audience,
    Class: NotificationClass<Instance>,
    predicate: NotificationPredicate<Instance> | undefined,
    times: number | undefined,
  ): void {
    if (predicate !== undefined && typeof predicate !== 'function')
      throw invalid(
        `A predicate is a function of the notification and its channels, and not ${kindOf(predicate)}.`,
      )
    const found = this.#ofClass(Class).filter(
      ({ notification, channels, notifiable }) =>
        audience.includes(notifiable) &&
        (!predicate || verdictOf(predicate(notification, channels, notifiable))),
    )
    this.#tally(`${predicate ? 'a matching ' : ''}${Class.name} for ${audience.name}`, found.length, times)
  }

  #ofClass<Instance extends AnyNotification>(
    Class: NotificationClass<Instance>,
  ): SentNotification<Instance>[] {
    if (typeof Class !== 'function' || !Class.prototype || 'getFacadeRoot' in Class)
      throw invalid('Expected the class of a notification: one that extends BaseNotification.')
    return this.#records.filter(
      (record): record is SentNotification<Instance> => record.notification instanceof Class,
    )
  }

  #tally(subject: string, found: number, expected: number | undefined): void {
    // A call is recorded when it ends. Until then only "at least one" can be known to hold.
    if (this.#underWay.size > 0 && (expected !== undefined || found === 0))
      throw assertionError('A notification is still under way. Await Notification.send() or queue() first.')
    assertTally({ subject, verb: 'sent', found, expected, happened: () => this.#records.map(describe) })
  }
}

function recordingCourier(records: SentNotification[], underWay: Set<unknown>): Courier {
  const keep = ({ notification, notifiable, channels, options }: Handed) => {
    if (channels.length > 0)
      records.push({ notification, notifiable, channels, queued: options !== undefined })
  }
  return {
    // With no provider there is no config, so only the mail channel is known.
    channel: (name) =>
      optionalService(channelsKey)?.get(name) ?? (name === 'mail' ? createMailChannel() : undefined),
    async deliver({ channel, message }) {
      await channel?.check?.(message)
    },
    async queue({ channel, message }) {
      if (!channel?.queue) codec.snapshot(message)
      await channel?.check?.(message)
    },
    follow(work) {
      underWay.add(work)
      void work.then((handed) => {
        underWay.delete(work)
        handed.forEach(keep)
      })
    },
  }
}

function audiencesOf(recipients: Recipients): Audience[] {
  const notifiables = toNotifiables(recipients)
  if (notifiables.length === 0)
    throw invalid('The list of recipients is empty, so this would check nothing. See assertNothingSent().')
  return notifiables.map((notifiable) => ({
    name: describeRecipient(notifiable),
    includes: (other) => isSame(notifiable, other),
  }))
}

/** User 1 is not Team 1. A plain object, such as `{ id: 1 }`, stands for either. */
function isSame(expected: object, actual: object): boolean {
  if (expected === actual) return true
  if (expected instanceof OnDemandNotifiable)
    return actual instanceof OnDemandNotifiable && matches(expected.routes, actual.routes)
  if (idOf(expected) === undefined || !matches(idOf(expected), idOf(actual))) return false
  if (isPlainObject(expected) || isPlainObject(actual)) return true
  return actual instanceof expected.constructor || expected instanceof actual.constructor
}

function checkedCount(count: number): number {
  if (!Number.isInteger(count) || count < 0) throw invalid(`${show(count)} is not a number of notifications.`)
  return count
}

function describeRecipient(notifiable: object): string {
  if (ON_DEMAND.includes(notifiable)) return ON_DEMAND.name
  const { email } = notifiable as { email?: unknown }
  return describeNotifiable(
    notifiable,
    `${typeof email === 'string' ? show(email) : 'an object'} (with no id)`,
  )
}

function describe({ notification, notifiable, channels, queued }: SentNotification): string {
  return `${nameOf(notification)} to ${describeRecipient(notifiable)} by ${channels.join(', ')}${queued ? ' (queued)' : ''}`
}
