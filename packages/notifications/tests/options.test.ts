import { createApp } from '@facade/core'
import { loggerKey, queueKey } from '@facade/core/support'
import { instance } from '@facade/core/testing'
import {
  BaseNotification,
  mailChannel,
  Notification,
  NotificationServiceProvider,
  webhookChannel,
} from '@facade/notifications'
import { expect, test } from 'vitest'

const boot = (section: object = {}) =>
  createApp({ providers: [NotificationServiceProvider], config: { notifications: section } })

class Paid extends BaseNotification {
  via() {
    return ['sms']
  }
  toSms() {
    return 'Paid'
  }
}

const channels = { sms: () => ({ prepare: ({ content }) => content, deliver() {} }) }
const queue = (members: object, options?: object) =>
  Notification.fake().queue({}, Object.assign(new Paid(), members), options)

const SLIPS: [string, () => Promise<unknown>, RegExp][] = [
  ['the config', () => boot({ channel: {} }), /'channels'/],
  ['config.notifications.queue', () => boot({ queue: { tires: 2 } }), /'tries'/],
  [
    'webhookChannel()',
    () => boot({ channels: { a: webhookChannel({ allowedHost: [] }) } }),
    /'allowedHosts'/,
  ],
  ['mailChannel()', () => boot({ channels: { a: mailChannel({ mailers: 'a' }) } }), /'mailer'/],
  ['queue()', () => queue({}, { dealy: 1 }), /'delay'/],
  ['queueOptions()', () => queue({ queueOptions: () => ({ retries: 1 }) }), /'tries'/],
  ['a field', () => queue({ tries: 3 }), /member 'tries' of Paid/],
  ['a method', () => queue({ shouldsend: () => false }), /'shouldSend'/],
]

test('a queued notification passes on its priority, and takes a Date for its delay', async () => {
  const pushed = []
  await boot({ channels, queue: { tries: '2' } })
  instance(queueKey, { pushTask: async (_task, _data, options) => pushed.push(options) })
  const date = new Date('2999-01-01')
  await Notification.queue({}, new Paid(), { priority: 3 })
  await Notification.queue({}, new Paid(), date)
  expect(pushed).toMatchObject([{ tries: 2, priority: 3 }, { delay: date }])
})

test.each(SLIPS)('a slip in %s gets one warning', async (_, use, message) => {
  const warnings: string[] = []
  instance(loggerKey, { log: (level, text) => level === 'warn' && warnings.push(text) })
  await use()
  await use()
  expect(warnings).toEqual([expect.stringMatching(message)])
})
