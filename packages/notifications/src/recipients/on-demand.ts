import { brand, invalidArgument } from '@facade/core/support'
import type {
  BaseNotification,
  NotificationQueueOptions,
  RoutesNotifications,
} from '../compose/notification.ts'
import { kindOf } from '../errors.ts'

/** What an on-demand recipient needs of the notifier that made it. */
interface Sender {
  send(recipient: object, notification: BaseNotification): Promise<void>
  queue(recipient: object, notification: BaseNotification, options?: NotificationQueueOptions): Promise<void>
}

/** Refuses a notification that is typed for users only, and would read fields that are not there. */
type ForOnDemand<Notifiable extends object> = BaseNotification<Notifiable> &
  (OnDemandNotifiable extends Notifiable
    ? unknown
    : { error: 'its notifiable type must allow OnDemandNotifiable' })

/** A recipient that has addresses and is no user. `Notification.route()` makes one. */
export class OnDemandNotifiable implements RoutesNotifications {
  static {
    brand(this, '@facade/notifications:OnDemandNotifiable')
  }

  readonly #sender: Sender
  /** Private, so that logging this object does not log a webhook's URL. */
  readonly #routes: ReadonlyMap<string, unknown>

  /** @internal */
  constructor(sender: Sender, routes: ReadonlyMap<string, unknown> = new Map()) {
    this.#sender = sender
    this.#routes = routes
  }

  /** @internal */
  get routes(): ReadonlyMap<string, unknown> {
    return this.#routes
  }

  /** A new recipient, with one more channel. Leave out the address for a channel that has its own. */
  route(channel: string, address?: unknown): OnDemandNotifiable {
    if (typeof channel !== 'string' || channel === '')
      throw invalidArgument(
        `route() takes the name of a channel and then the address, and not ${kindOf(channel)}.`,
      )
    return new OnDemandNotifiable(this.#sender, new Map(this.#routes).set(channel, address))
  }

  /** The address that was given, or `null`, which leaves out a channel that was not routed. */
  routeNotificationFor(channel: string): unknown {
    return this.#routes.has(channel) ? this.#routes.get(channel) : null
  }

  notify<Notifiable extends object>(notification: ForOnDemand<Notifiable>): Promise<void> {
    return this.#sender.send(this, notification)
  }

  queue<Notifiable extends object>(
    notification: ForOnDemand<Notifiable>,
    options?: NotificationQueueOptions,
  ): Promise<void> {
    return this.#sender.queue(this, notification, options)
  }
}
