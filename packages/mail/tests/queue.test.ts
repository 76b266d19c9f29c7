import { readFileSync } from 'node:fs'
import { Readable } from 'node:stream'
import { Config } from '@facade/core'
import { findTask, queueKey } from '@facade/core/support'
import { freezeTime, instance, travelTo } from '@facade/core/testing'
import { Mail, RawMail } from '@facade/mail'
import { smtpTransport } from '@facade/mail/smtp'
import { memoryConnection, Queue, QueueServiceProvider } from '@facade/queue'
import { bullmqConnection } from '@facade/queue/bullmq'
import { hasRedis, startRedis, waitFor } from 'test-servers'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { ADA, BOB, boot, bootInbox, bootSmtp, captureLog, EVE, onRcptTo, OrderShipped } from './helpers.ts'
import { reply, smtpServer } from './helpers.ts'
import { HANG_UP, providerSmtp } from './provider-smtp.ts'

const fixture = JSON.parse(readFileSync(new URL('fixtures/queued-mail-v1.json', import.meta.url), 'utf8'))
const hello = (fields) => new RawMail({ to: ADA, subject: 'Hello', text: 'Hello', ...fields })
const recipientsAt = (server) => server.messages.map(({ envelope }) => envelope.to)

/** Real SMTP behind a real worker. `finished(n)` waits until so many jobs are over, and gives all attempts. */
async function bootWorker(serverOptions, mail = {}, connection = memoryConnection()) {
  const entries = captureLog()
  const server = await smtpServer(serverOptions)
  const config = { queue: { connections: { main: connection } } }
  const queue = { tries: 3, backoff: '5ms' }
  await boot(smtpTransport({ url: server.url }), { queue, ...mail }, [QueueServiceProvider], config)
  const attempts = []
  await Queue.work({ onAttempt: ({ status }) => attempts.push(status) })
  const finished = (jobs) =>
    waitFor(() => attempts.filter((status) => status !== 'retrying').length >= jobs && attempts)
  return { server, finished, entries }
}

/** Defers each of these addresses so many times. */
function deferring(counts) {
  return (address, session, done) =>
    counts[address.address]-- > 0 ? done(reply(450)) : onRcptTo(address, session, done)
}

function capturePushes() {
  const pushes = []
  instance(queueKey, {
    pushTask: async (task, data, options) => void pushes.push({ name: task.name, data, options }),
  })
  return pushes
}

const runJob = (app, data, fail = () => {}) =>
  findTask(app, 'facade:mail').handle(data, { attempt: 1, signal: new AbortController().signal, fail })

test('without a queue, the error names what to install', async () => {
  await bootInbox()
  await expect(Mail.queue(hello())).rejects.toThrow(/@facade\/queue.*QueueServiceProvider/)
})

test('a 4xx is retried with the same Message-ID and attachments', async () => {
  const seen = []
  const onMessage = ({ parsed }) => (seen.push(parsed.messageId) < 3 ? Promise.reject(reply(451)) : undefined)
  const { server, finished } = await bootWorker({ onMessage })
  const bytes = Buffer.from([0, 255, 13, 10])
  const { messageId } = await Mail.queue(
    hello({ attachments: [{ filename: 'é.bin', content: Readable.from([bytes]) }] }),
  )
  expect(await finished(1)).toEqual(['retrying', 'retrying', 'completed'])
  expect(seen).toEqual([messageId, messageId, messageId])
  expect(server.messages[0].parsed.attachments).toMatchObject([{ filename: 'é.bin', content: bytes }])
})

test('an exponential backoff retries deferred recipients, and is stored as the list that every worker reads', async () => {
  const backoff = { exponential: '5ms', max: '20ms', jitter: false }
  const { server, finished } = await bootWorker({ onRcptTo: deferring({ [BOB]: 2 }) }, { queue: { backoff } })
  await Mail.queue(hello({ to: [ADA, BOB] }))
  expect(await finished(2)).toEqual(['completed', 'retrying', 'completed'])
  expect(recipientsAt(server)).toEqual([[ADA], [BOB]])

  const pushes = capturePushes()
  await Mail.queue(hello())
  expect(pushes[0].options.backoff).toEqual(backoff)
  expect(pushes[0].data.options.backoff).toEqual(['5ms', '10ms', '20ms'])
})

test('a 5xx fails the job at once', async () => {
  const { finished } = await bootWorker({ onRcptTo })
  await Mail.queue(hello({ to: 'gone@example.com' }))
  expect(await finished(1)).toEqual(['failed'])
  expect((await Queue.failed())[0].error.message).toMatch(/No such user/)
})

test('a mailable may hold anything, as it is rendered when it is queued', async () => {
  const { server, finished } = await bootWorker()
  const order = { id: 7, name: 'Ada', save() {}, connection: new AbortController() }
  await Mail.to(ADA).later('10ms', new OrderShipped(order))
  order.name = 'Changed'
  await finished(1)
  expect(server.messages[0].parsed.text.trim()).toBe('Hello Ada')
})

describe('partly refused', () => {
  test('everyone gets it exactly once', async () => {
    const { server, finished } = await bootWorker({ onRcptTo: deferring({ [BOB]: 1, [EVE]: 3 }) })
    const { messageId } = await Mail.queue(hello({ cc: [BOB, 'gone@example.com'], bcc: EVE }))
    expect(await finished(3)).toEqual(['completed', 'completed', 'retrying', 'completed'])
    expect(recipientsAt(server)).toEqual([[ADA], [BOB], [EVE]])
    for (const { parsed } of server.messages) expect(parsed).toMatchObject({ messageId, to: { text: ADA } })
  })

  test('a refusal for good is logged once, however many jobs the others take', async () => {
    const { finished, entries } = await bootWorker({ onRcptTo: deferring({ [BOB]: 1, [EVE]: 3 }) })
    await Mail.queue(hello({ cc: [BOB, 'gone@example.com'], bcc: EVE }))
    await finished(3)
    expect(entries.filter(({ message }) => message.includes('gone@example.com'))).toMatchObject([
      { level: 'error' },
    ])
  })

  test('whoever is deferred to the end is in a failed job, whose retry goes to them alone', async () => {
    const { server, finished } = await bootWorker({ onRcptTo: deferring({ [BOB]: 4 }) })
    await Mail.queue(hello({ cc: BOB }))
    expect((await finished(2)).at(-1)).toBe('failed')
    await Queue.retry((await Queue.failed())[0].id)
    await finished(3)
    expect(recipientsAt(server)).toEqual([[ADA], [BOB]])
  })

  test('under alwaysTo, each of its addresses gets it once', async () => {
    const { server, finished } = await bootWorker(
      { onRcptTo: deferring({ [EVE]: 1 }) },
      { alwaysTo: [BOB, EVE] },
    )
    await Mail.queue(hello())
    await finished(2)
    expect(recipientsAt(server)).toEqual([[BOB], [EVE]])
  })

  test('on the sync connection, the caller gets an error that lists the deferred recipients', async () => {
    const server = await smtpServer({ onRcptTo })
    captureLog()
    await boot(smtpTransport({ url: server.url }), {}, [QueueServiceProvider])
    await expect(Mail.queue(hello({ cc: 'busy@example.com' }))).rejects.toMatchObject({
      refusals: [{ address: 'busy@example.com' }],
    })
    expect(recipientsAt(server)).toEqual([[ADA]])
  })

  test('the job for the deferred recipients keeps the options', async () => {
    const { app } = await bootSmtp({ onRcptTo })
    const pushes = capturePushes()
    const options = { connection: 'redis', queue: 'mail', tries: 2, backoff: ['7s', '1h'], timeout: '1m' }
    await Mail.later('1d', hello({ cc: 'busy@example.com' }), options)
    await runJob(app, pushes[0].data)
    expect(pushes.map((push) => push.options)).toEqual([
      { ...options, delay: '1d' },
      { ...options, delay: '7s' },
    ])
  })

  test('a job that timed out is retried whole, and so queues no further job', async () => {
    const signal = AbortSignal.abort(Object.assign(new Error('Too slow'), { code: 'E_JOB_TIMEOUT' }))
    const refusals = [{ address: EVE, retryable: true, reason: 'Aborted' }]
    const app = await boot(() => ({ send: async () => ({ refusals }) }))
    const pushes = capturePushes()
    await findTask(app, 'facade:mail').handle(fixture, { attempt: 1, signal })
    expect(pushes).toEqual([])
  })

  test('whoever may have it is logged and is in the next job, and the ids of the server are logged', async () => {
    const entries = captureLog()
    const server = await providerSmtp({
      answer: (line, { recipients }) => {
        if (line.startsWith('RCPT') && recipients.length > 0) return '452 Too many recipients'
        return line === '.' && recipients[0] === BOB ? HANG_UP : undefined
      },
    })
    const app = await boot(smtpTransport({ url: server.url }))
    const pushes = capturePushes()
    const { messageId } = await Mail.queue(hello({ to: [ADA, BOB, EVE] }))
    await runJob(app, pushes[0].data)
    expect(pushes[1].data.message.recipients).toEqual([BOB, EVE])
    expect(entries).toMatchObject([
      { level: 'info', context: { messageId, serverMessageId: 'ID1' } },
      { level: 'warn', context: { messageId, recipients: [BOB] } },
    ])
  })

  test('the job fails if the one for the deferred recipients cannot be queued', async () => {
    const { app } = await bootSmtp({ onRcptTo })
    const pushes = capturePushes()
    await Mail.queue(hello({ cc: 'busy@example.com' }))
    instance(queueKey, { pushTask: () => Promise.reject(new Error('Redis is down')) })
    await expect(runJob(app, pushes[0].data)).rejects.toThrow('Redis is down')
  })
})

describe.skipIf(!hasRedis)('on BullMQ', () => {
  let redis
  beforeAll(async () => void (redis = await startRedis()))
  afterAll(() => redis.stop())

  test('everyone gets a delayed mail once, through deferrals', async () => {
    const { server, finished } = await bootWorker(
      { onRcptTo: deferring({ [ADA]: 1, [BOB]: 2 }) },
      {},
      bullmqConnection({ url: redis.url }),
    )
    const attachments = [{ filename: '請求書.pdf', content: Buffer.from([0, 255, 13, 10]) }]
    const { messageId } = await Mail.later('20ms', hello({ bcc: BOB, attachments }))
    expect(await finished(2)).toEqual(['retrying', 'completed', 'completed'])
    expect(recipientsAt(server)).toEqual([[ADA], [BOB]])
    for (const { parsed } of server.messages) expect(parsed).toMatchObject({ messageId, attachments })
  })

  test('a 5xx is not retried', async () => {
    const { finished } = await bootWorker({ onRcptTo }, {}, bullmqConnection({ url: redis.url }))
    await Mail.queue(hello({ to: 'gone@example.com' }))
    expect(await finished(1)).toEqual(['failed'])
  })
})

test.each([
  ['the process that queues', BOB, undefined],
  ['the worker', undefined, BOB],
])('alwaysTo holds if only %s has it', async (_, whenQueued, whenSent) => {
  const { app, server } = await bootSmtp()
  const pushes = capturePushes()
  Config.set('mail.alwaysTo', whenQueued)
  await Mail.queue(hello())
  Config.set('mail.alwaysTo', whenSent)
  await runJob(app, pushes[0].data)
  expect(recipientsAt(server)).toEqual([[BOB]])
})

test('a worker does not bypass Mail.fake()', async () => {
  const { app, server } = await bootSmtp()
  Mail.fake()
  await runJob(app, fixture)
  Mail.assertSent(RawMail, (mail) => mail.hasSubject('Grüße') && mail.hasBcc(EVE))
  expect(server.connectionCount).toBe(0)
})

describe('the stored format', () => {
  test('is written as in the fixture', async () => {
    await bootInbox()
    const pushes = capturePushes()
    travelTo(new Date(fixture.message.date))
    freezeTime()
    await Mail.queue(
      hello({
        to: { email: ADA, name: 'Ada' },
        bcc: EVE,
        subject: 'Grüße',
        messageId: 'fixture@example.com',
        headers: { 'X-Order': '7' },
        html: '<p>Hello</p>',
        attachments: [{ filename: 'logo.png', cid: 'logo', content: Uint8Array.of(0, 255) }],
      }),
    )
    const data = {
      ...fixture,
      message: { ...fixture.message, date: expect.stringMatching(/^2026-01-02T03:04/) },
    }
    expect(pushes).toStrictEqual([{ name: 'facade:mail', data, options: fixture.options }])
  })

  test('is read from the fixture, and dated when it is sent', async () => {
    const { app, server } = await bootSmtp()
    await runJob(app, fixture)
    const [{ envelope, parsed }] = server.messages
    expect(envelope.to).toEqual([ADA, EVE])
    expect(parsed).toMatchObject({
      messageId: '<fixture@example.com>',
      subject: 'Grüße',
      attachments: [{ cid: 'logo', content: Buffer.from([0, 255]) }],
    })
    expect(Math.abs(Date.now() - parsed.date)).toBeLessThan(60_000)
  })

  test('holds threads, priorities, repeated headers and invites where a worker of 0.1 finds them', async () => {
    const { app, server } = await bootSmtp()
    const pushes = capturePushes()
    const icalEvent = 'BEGIN:VCALENDAR\r\nMETHOD:CANCEL\r\nEND:VCALENDAR\r\n'
    const fields = {
      inReplyTo: '<1@example.com>',
      priority: 'low',
      headers: { 'X-Tag': ['a', 'b'] },
      icalEvent,
    }
    await Mail.queue(hello(fields), { priority: 1 })
    const data = JSON.parse(JSON.stringify(pushes[0].data))
    expect(data).toMatchObject({
      version: 1,
      options: { priority: 1 },
      message: {
        headers: { 'In-Reply-To': '<1@example.com>', Importance: 'Low', 'X-Tag': 'a, b' },
        attachments: [{ filename: 'invite.ics', contentType: 'text/calendar; charset=utf-8; method=CANCEL' }],
      },
    })
    await runJob(app, data)
    expect(String(server.messages[0].raw)).toMatch(
      /X-Tag: a\r\nX-Tag: b\r\n.*multipart\/alternative.*method=CANCEL/s,
    )
  })

  test('of a later release is left for a later worker', async () => {
    const { app } = await bootSmtp()
    await expect(runJob(app, { ...fixture, version: 2 })).rejects.toMatchObject({ code: 'E_MAIL_UNREADABLE' })
  })
})

test('durations are stored in the forms of format 1, which every worker reads', async () => {
  const pushes = capturePushes()
  await bootInbox()
  await Mail.queue(hello(), { backoff: [10, '1m', '1h30m', '60'], timeout: '2 min' })
  expect(pushes[0].data.options).toEqual({
    tries: 5,
    backoff: [10, '1m', '5400000ms', '60000ms'],
    timeout: '120000ms',
  })
})

test('time-outs may come from the environment, where an empty one is absent', async () => {
  const server = await smtpServer()
  await boot(smtpTransport({ url: server.url, timeout: '30', messageTimeout: '' }), { shutdownTimeout: '' })
  await Mail.send(hello())
  expect(server.messages).toHaveLength(1)
})
