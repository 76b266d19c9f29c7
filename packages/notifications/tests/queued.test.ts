import { readFileSync } from 'node:fs'
import { createApp } from '@facade/core'
import { findTask, pushTask, queueKey } from '@facade/core/support'
import { instance, travel } from '@facade/core/testing'
import { Mail, RawMail } from '@facade/mail'
import { smtpTransport } from '@facade/mail/smtp'
import { Notification, NotificationServiceProvider, webhookChannel } from '@facade/notifications'
import { memoryConnection, Queue } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { hasRedis, startRedis, startSmtp, waitFor } from 'test-servers'
import { describe, expect, test, vi } from 'vitest'
import { boot, failureOf, inbox, InvoicePaid, startWebhook, User, workUntilEnded } from './helpers.ts'

async function retriesRepeatNothing(connection: ReturnType<typeof memoryConnection>) {
  await using smtp = await startSmtp()
  const steady = await startWebhook()
  const flaky = await startWebhook((response) =>
    response.writeHead(flaky.requests.length < 3 ? 503 : 204).end(),
  )
  const gone = await startWebhook((response) => response.writeHead(410).end())
  const mail = { from: 'shop@example.com', mailers: { smtp: smtpTransport({ url: smtp.url }) } }
  await using _ = await boot({}, { mail, queue: { connections: { connection } } })

  const users = [steady, flaky, gone].map(({ url }, id) => new User(id, { webhook: url }))
  await Notification.queue(users, new InvoicePaid('mail', 'webhook'), { backoff: '1ms' })
  expect([await Queue.size(), smtp.messages.length, steady.requests.length]).toEqual([6, 0, 0])
  await workUntilEnded(6)

  expect(smtp.messages.flatMap(({ envelope }) => envelope.to).sort()).toEqual(users.map(({ email }) => email))
  expect([steady, flaky, gone].map(({ requests }) => requests.length)).toEqual([1, 3, 1])
  expect(new Set(flaky.requests.map(({ headers }) => headers['webhook-id'])).size).toBe(1)
  expect(await Queue.failed()).toMatchObject([
    { attempts: 1, error: { message: expect.stringContaining('410') } },
  ])
}

test('each recipient and channel has a job, and a retry repeats nothing', () =>
  retriesRepeatNothing(memoryConnection()))

describe.skipIf(!hasRedis)('on Redis', () => {
  test('each recipient and channel has a job, and a retry repeats nothing', async () => {
    await using redis = await startRedis()
    await retriesRepeatNothing(bullmqConnection({ url: redis.url }))
  })
})

test.each([
  ['120', '1s', 120],
  ['1', '2m', 120],
  ['99999999', '1s', 3600],
  ['1', { exponential: '2m', jitter: false }, 120],
])(
  'Retry-After: %s and a backoff of %s give a wait of %i seconds, and use a try',
  async (header, backoff, seconds) => {
    const { url, requests } = await startWebhook((response) =>
      response.writeHead(429, { 'retry-after': header }).end(),
    )
    await boot()
    await Notification.route('webhook', url).queue(new InvoicePaid('webhook'), { tries: 2, backoff })
    const reports: any[] = []
    await using _ = await Queue.work({ onAttempt: (report) => reports.push(report) })
    await waitFor(() => reports.length === 1)
    expect(reports[0].error.retryAfter).toBe(Number(header))

    travel(seconds - 30).seconds()
    await new Promise((resolve) => setTimeout(resolve, 150))
    expect(requests).toHaveLength(1)
    travel(31).seconds()
    await waitFor(() => reports.length === 2)
    expect(reports).toMatchObject([{ status: 'retrying' }, { status: 'failed' }])
  },
)

test('it is rendered when it is queued, and its values keep their type', async () => {
  const { channel, delivered } = inbox()
  await boot({ inbox: channel })
  const user = { id: new Date(0) }
  await Notification.queue(user, new InvoicePaid('inbox'))
  user.id.setTime(1)
  await workUntilEnded(1)
  expect(delivered()).toEqual([{ userId: new Date(0) }])
})

test('a message that cannot be stored fails alone, with its path', async () => {
  await boot({ inbox: inbox().channel })
  const error = await failureOf(
    Notification.queue([{ id: new User(1) }, { id: 2 }], new InvoicePaid('inbox')),
  )
  expect(error.message).toMatch(/^Queueing InvoicePaid failed.*message\.userId/s)
  expect(await Queue.size()).toBe(1)
})

test("the call's options win over the notification's, and those over the config", async () => {
  await boot(
    { inbox: inbox().channel },
    { notifications: { queue: { queue: 'config', timeout: 9, tries: 2 } } },
  )
  const queue = instance(queueKey, { pushTask: vi.fn() })
  const queueOptions = (user: User, channel: string) => ({ queue: `${channel}-${user.id}`, tries: 3 })
  const notification = Object.assign(new InvoicePaid('inbox'), { queueOptions })
  await Notification.queue(new User(1), notification, { tries: 4, queue: undefined, delay: '5m' })
  expect(queue.pushTask.mock.calls[0]![2]).toEqual({
    queue: 'inbox-1',
    timeout: 9,
    tries: 4,
    delay: '5m',
    backoff: ['10s', '1m', '5m', '30m'],
  })
})

test.each([{ delay: 'soon' }, { tries: 0 }, '5m'])(
  'the options %j are refused, also with no recipient',
  async (options) => {
    await boot({ inbox: inbox().channel })
    await expect(Notification.queue([], new InvoicePaid('inbox'), options as never)).rejects.toMatchObject({
      name: 'ArgumentError',
    })
  },
)

test('queued mail is queued mail to Mail.fake(), also for an on-demand recipient with a delay', async () => {
  await boot()
  Mail.fake()
  await Notification.route('mail', 'ops@example.com').queue(new InvoicePaid('mail'), { delay: '5m' })
  Mail.assertQueued(RawMail, 'ops@example.com')
})

test("a job's time-out ends its request", async () => {
  let isClosed = false
  const { url } = await startWebhook((response) => response.on('close', () => (isClosed = true)))
  await boot({ webhook: webhookChannel({ url, timeout: '1h' }) })
  await Notification.queue({}, new InvoicePaid('webhook'), { timeout: '1s', tries: 1 })
  expect(await workUntilEnded(1)).toMatchObject([{ status: 'failed' }])
  await waitFor(() => isClosed)
})

test('it needs the queue, and says so', async () => {
  await createApp({
    providers: [NotificationServiceProvider],
    config: { notifications: { channels: { inbox: inbox().channel } } },
  })
  await expect(Notification.queue({}, new InvoicePaid('inbox'))).rejects.toThrow(/QueueServiceProvider/)
})

describe('stored format', () => {
  const jobs = JSON.parse(readFileSync(new URL('fixtures/jobs-v1.json', import.meta.url), 'utf8'))

  test("version 1 is written, without the config's URL, secret and headers", async () => {
    const { url } = await startWebhook()
    await boot({ hook: webhookChannel({ url, secret: 's', headers: { a: 'b' } }), inbox: inbox().channel })
    Queue.fake()
    await Notification.queue(new User(1), new InvoicePaid('hook', 'inbox'))
    expect(Queue.pushed('facade:notification').map(({ data }) => data)).toEqual(
      jobs.map((job: object) => ({ ...job, id: expect.any(String) })),
    )
  })

  test('version 1 is read', async () => {
    const [{ url, requests }, { channel, delivered }] = [await startWebhook(), inbox()]
    const task = findTask(
      await boot({ hook: webhookChannel({ url }), inbox: channel }),
      'facade:notification',
    )!
    for (const job of jobs) await pushTask(task, job, { tries: 3 })
    await workUntilEnded(2)
    expect(requests).toMatchObject([{ body: '{"text":"Paid ✓"}', headers: { 'webhook-id': jobs[0].id } }])
    expect(delivered()).toEqual([{ userId: 1 }])
  })

  test('a later version fails at once', async () => {
    const { channel, delivered } = inbox()
    const task = findTask(await boot({ inbox: channel }), 'facade:notification')!
    await pushTask(task, { ...jobs[1], v: 2 }, { tries: 3 })
    const reports = await workUntilEnded(1)
    expect(delivered()).toEqual([])
    expect(reports[0]).toMatchObject({ status: 'failed', error: { code: 'E_NOTIFICATION_UNREADABLE' } })
  })
})
