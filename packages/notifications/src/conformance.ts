import assert from 'node:assert/strict'
import { codec, createApp, type DriverFactory } from '@facade/core'
import type { ConformanceCase } from '@facade/core/support'
import type { NotificationChannel } from './contract.ts'
import { BaseNotification } from './notification.ts'

/** A fresh channel, something that it can deliver, and the way to see that it did. */
export interface NotificationChannelSetup {
  channel: DriverFactory<NotificationChannel>
  /** What a notification's `to…` method would return. */
  content: unknown
  /** Default: `{ id: 1 }`. */
  notifiable?: object | undefined
  /** What `routeNotificationFor` would return. */
  route?: unknown
  /** How many messages have reached the far end. */
  count(): number | Promise<number>
}

interface Bench {
  /** Makes another instance of the channel, as another process would. */
  open(this: void): NotificationChannel
  prepare(this: void, channel: NotificationChannel): Promise<unknown>
  count(this: void): number | Promise<number>
}

class Sample extends BaseNotification {
  via(): string[] {
    return ['channel']
  }
}

const newDelivery = () => ({ id: crypto.randomUUID(), attempt: 1, signal: new AbortController().signal })

const cases: Record<string, (bench: Bench) => Promise<void>> = {
  async 'sends nothing in prepare() or check(), which the fake runs'({ open, prepare, count }) {
    const channel = open()
    const message = await prepare(channel)
    await channel.check?.(message)
    assert.equal(await count(), 0)
  },
  async 'has delivered once by the time that deliver() resolves'({ open, prepare, count }) {
    const channel = open()
    await channel.deliver(await prepare(channel), newDelivery())
    assert.equal(await count(), 1)
  },
  async 'delivers a stored message in another instance, as a worker does'({ open, prepare, count }) {
    const stored = codec.encode(await prepare(open()))
    await open().deliver(codec.decode(stored), newDelivery())
    assert.equal(await count(), 1)
  },
  async 'delivers ten equal messages at once, and takes none for a repeat'({ open, prepare, count }) {
    const channel = open()
    const send = async () => channel.deliver(await prepare(channel), newDelivery())
    await Promise.all(Array.from({ length: 10 }, send))
    assert.equal(await count(), 10)
  },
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
      const bench: Bench = {
        open() {
          const channel = setup.channel({ app, name: 'channel' })
          app.terminating(() => channel.close?.())
          return channel
        },
        prepare: async (channel) =>
          channel.prepare({ notifiable, notification: new Sample(), content, route }),
        count: () => setup.count(),
      }
      try {
        await app.run(() => check(bench))
      } finally {
        await app.shutdown()
      }
    },
  }))
}
