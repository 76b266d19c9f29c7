import { token } from '@facade/core'
import {
  followFake,
  followMocks,
  invalidArgument,
  noteUnderWay,
  processWide,
  shouldQueue,
  warnOfMisspeltMembers,
} from '@facade/core/support'
import type { BaseNotification, NotificationQueueOptions } from './compose/notification.ts'
import { nameOf } from './compose/read.ts'
import { kindOf, NotificationFailedError } from './errors.ts'
import { optionsOfCall } from './queue/options.ts'
import { describeNotifiable, toNotifiables, type Recipients } from './recipients/notifiables.ts'
import { OnDemandNotifiable } from './recipients/on-demand.ts'
import type { NotificationBackend } from './sending/backend.ts'
import { dispatchAll } from './sending/dispatch.ts'

export const notificationsKey = token.for<Notifier>('notifications', {
  hint: "Add NotificationServiceProvider, from '@facade/notifications', to the providers of createApp().",
})

/** By notifier, so that one from another copy of this package is recognised. */
const backends = processWide(
  '@facade/notifications:backends',
  () => new WeakMap<object, NotificationBackend>(),
)

/** What the `Notification` facade stands for. */
export class Notifier {
  static {
    followMocks(notificationsKey, [{ Class: this, runsOnSpy: ['route'] }])
  }

  /** @internal */
  constructor(backend: NotificationBackend) {
    backends.set(this, backend)
  }

  /**
   * Delivers now, on every channel of every recipient. If some fail, the others still go out, and the
   * call then rejects with a `NotificationFailedError` that lists them. A notification whose class has
   * `static queued` is queued instead.
   *
   * @example
   * await Notification.send(users, new InvoicePaid(invoice))
   */
  async send<Notifiable extends object>(
    recipients: NoInfer<Recipients<Notifiable>>,
    notification: BaseNotification<Notifiable>,
  ): Promise<void> {
    const isQueued = shouldQueue(notification, this.#currentBackend().isFake ?? false)
    return this.#dispatch(recipients, notification, isQueued ? {} : undefined)
  }

  /** Delivers now, even if the notification or its mailable has `static queued`. */
  async sendNow<Notifiable extends object>(
    recipients: NoInfer<Recipients<Notifiable>>,
    notification: BaseNotification<Notifiable>,
  ): Promise<void> {
    return this.#dispatch(recipients, notification, undefined, true)
  }

  /**
   * Renders now, and queues one job for each recipient and channel, so that a retry repeats nothing that
   * succeeded. Only the rendered message is stored: the recipients and the notification can hold anything.
   *
   * @example
   * await Notification.queue(users, new InvoicePaid(invoice), { delay: '5m' })
   */
  async queue<Notifiable extends object>(
    recipients: NoInfer<Recipients<Notifiable>>,
    notification: BaseNotification<Notifiable>,
    options?: NotificationQueueOptions,
  ): Promise<void> {
    return this.#dispatch(recipients, notification, optionsOfCall(options))
  }

  /**
   * A recipient that is only an address. Nothing is sent until its `notify` or `queue`.
   *
   * @example
   * await Notification.route('mail', 'ops@example.com').route('slack').notify(new BackupFailed())
   */
  route(channel: string, address?: unknown): OnDemandNotifiable {
    return new OnDemandNotifiable(this).route(channel, address)
  }

  async #dispatch(
    recipients: unknown,
    notification: BaseNotification,
    options: NotificationQueueOptions | undefined,
    isSendNow = false,
  ): Promise<void> {
    if (typeof notification?.via !== 'function') {
      throw invalidArgument(
        `A notification is an instance of a class that extends BaseNotification, and not ${kindOf(notification)} ` +
          'without via(). It comes after the recipients.',
      )
    }
    warnOfMisspeltMembers(notification, ['shouldSend', 'queueOptions'])
    const requests = toNotifiables(recipients).map((notifiable) => ({
      notifiable,
      notification,
      options,
      isSendNow,
    }))
    const backend = this.#currentBackend()
    const work = dispatchAll(backend, requests)
    backend.track(work, requests)
    if (!backend.isFake) {
      const name = `Notification.${options ? 'queue' : 'send'}()`
      noteUnderWay('mail', work, { name, verb: options ? 'queued' : 'sent' })
      if (options) noteUnderWay('queue', work, { name, task: /^facade:(?:mail|notification)/ })
    }

    const failures = (await work).flatMap(({ notifiable, failures }, index) =>
      failures.map((failure) => {
        const recipient = describeNotifiable(notifiable, `recipient ${index + 1}`)
        return { ...failure, notifiable, recipient }
      }),
    )
    if (failures.length > 0)
      throw new NotificationFailedError(
        `${options ? 'Queueing' : 'Sending'} ${nameOf(notification)}`,
        failures,
      )
  }

  /** A route may be kept from before a fake, or for longer than one, and follows the change. */
  #currentBackend(): NotificationBackend {
    return backends.get(followFake(notificationsKey, this) as object) ?? backends.get(this)!
  }
}
