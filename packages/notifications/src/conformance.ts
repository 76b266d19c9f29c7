import { createApp, type DriverFactory } from '@facade/core'
import type { ConformanceCase } from '@facade/core/support'
import { BaseNotification } from './compose/notification.ts'
import { cases, type Harness } from './conformance/cases.ts'
import type { NotificationChannel } from './contract.ts'

/** A fresh channel, something that it can deliver, and the way to see that it did. */
export interface NotificationChannelSetup {
  channel: DriverFactory<NotificationChannel>
  /** What a notification's `to…` method would return. */
  content: unknown
  /** Default: `{ id: 1 }`. */
  notifiable?: object | undefined
  /** What `routeNotificationFor` would return. */
  route?: unknown
  /** How many messages have arrived. */
  count(): number | Promise<number>
}

class SampleNotification extends BaseNotification {
  via(): string[] {
    return ['channel']
  }
}

/**
 * The tests that every channel passes whose messages this package queues: one with no `queue` of its own.
 *
 * @example
 * const setUp = () => ({ channel: smsChannel(gateway), content: 'Hello', route: '+15550100', count: () => gateway.count() })
 * for (const { name, run } of notificationConformance(setUp)) test(name, run)
 */
export function notificationConformance(
  setUp: () => NotificationChannelSetup | Promise<NotificationChannelSetup>,
): ConformanceCase[] {
  return Object.entries(cases).map(([name, check]) => ({
    name,
    async run() {
      const setup = await setUp()
      const { content, route, notifiable = { id: 1 } } = setup
      const app = await createApp()
      const harness: Harness = {
        open() {
          const channel = setup.channel({ app, name: 'channel' })
          app.terminating(() => channel.close?.())
          return channel
        },
        prepare: async (channel) =>
          channel.prepare({ notifiable, notification: new SampleNotification(), content, route }),
        count: () => setup.count(),
      }
      try {
        await app.run(() => check(harness))
      } finally {
        await app.shutdown()
      }
    },
  }))
}
