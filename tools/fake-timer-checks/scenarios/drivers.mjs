import assert from 'node:assert/strict'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { createApp } from '@facade/core'
import { realTimers } from '@facade/core/support'
import { Log, LogServiceProvider, fileChannel, pinoChannel } from '@facade/log'
import { fileTransport, Mail, MailServiceProvider, nodemailerTransport, RawMail } from '@facade/mail'
import { smtpTransport } from '@facade/mail/smtp'
import {
  BaseNotification,
  Notification,
  NotificationServiceProvider,
  webhookChannel,
} from '@facade/notifications'
import { localDisk, Storage, StorageServiceProvider } from '@facade/storage'
import { s3Disk } from '@facade/storage/s3'
import { createTransport } from 'nodemailer'
import pino from 'pino'
import { codeOf, eventually } from './helpers.mjs'

// The servers are in the process of `tests/runners.test.ts`, whose clock is real.
const { smtp, http, silentPort, s3, scratch } = JSON.parse(process.env.FACADE_SERVERS)

const newDirectory = () => mkdtempSync(join(scratch, 'test-'))

const bootMail = (transport) =>
  createApp({
    providers: [MailServiceProvider],
    config: { mail: { from: 'app@example.com', mailers: { transport } } },
  })

const sendMail = () =>
  Mail.send(
    new RawMail({
      to: ['ada@example.com', 'bob@example.com'],
      subject: 'Hello',
      html: '<p>Hello</p>',
      attachments: [{ filename: 'large.bin', content: Buffer.alloc(200_000) }],
    }),
  )

const bootDisk = (disk) =>
  createApp({ providers: [StorageServiceProvider], config: { storage: { disks: { disk } } } })

const s3At = (endpoint, options) =>
  s3Disk({
    endpoint,
    bucket: 'files',
    region: 'local',
    forcePathStyle: true,
    credentials: { accessKeyId: 'a', secretAccessKey: 'b' },
    ...options,
  })

async function useDisk() {
  await Storage.put('a.txt', Readable.from(['Hel', 'lo']))
  await Storage.copy('a.txt', 'b.txt')
  assert.equal(await (await Storage.response('b.txt')).text(), 'Hello')
  await Storage.delete(['a.txt', 'b.txt'])
  assert.deepEqual(await Storage.files(), [])
}

const bootWebhook = (options) =>
  createApp({
    providers: [NotificationServiceProvider],
    config: { notifications: { channels: { hook: webhookChannel(options) } } },
  })

class Paid extends BaseNotification {
  via = () => ['hook']
  toWebhook = () => ({ paid: true })
}

const notify = () => Notification.send({ id: 1 }, new Paid())

export function defineDriverScenarios({ test, fake, restore, runAll }) {
  /** A server takes real time, so a jump of the fake clock is no reason to give up on it. */
  async function whileClockJumps(work) {
    let isDone = false
    const done = work.finally(() => (isDone = true))
    await Promise.all([done, eventually(() => runAll().then(() => isDone))])
  }

  test('SMTP connects, sends, answers a health check and closes', async () => {
    fake()
    const app = await bootMail(smtpTransport({ url: smtp }))
    await Promise.all([sendMail(), sendMail(), sendMail()])
    assert.equal((await app.health()).ok, true)
    await app.shutdown()
  })

  test('an SMTP connection lasts from real timers to fake ones and back', async () => {
    await bootMail(smtpTransport({ url: smtp, maxConnections: 1 }))
    await sendMail()
    fake()
    await sendMail()
    restore()
    await sendMail()
  })

  test('SMTP does not time out when the clock jumps', async () => {
    fake()
    await bootMail(smtpTransport({ url: smtp }))
    await whileClockJumps(sendMail())
  })

  test('an SMTP server that is silent times out', async () => {
    fake()
    await bootMail(smtpTransport({ host: '127.0.0.1', port: silentPort, timeout: '20ms' }))
    assert.equal(await codeOf(sendMail()), 'E_MAIL_UNAVAILABLE')
  })

  test("the test's own timers stay fake during and after a send", async () => {
    fake()
    await bootMail(smtpTransport({ url: smtp }))
    const fired = []
    const sending = sendMail()
    await realTimers.sleep(5)
    setTimeout(() => fired.push('timeout'))
    await sending
    setImmediate(() => fired.push('immediate'))
    await sendMail()
    assert.deepEqual(fired, [])
    await runAll()
    assert.equal(fired.length, 2)
  })

  test('the real timers are all back after a send', async () => {
    const globals = () => [
      setTimeout,
      clearTimeout,
      setImmediate,
      clearImmediate,
      queueMicrotask,
      Reflect.get(process, 'nextTick'),
    ]
    const before = globals()
    fake()
    await bootMail(smtpTransport({ url: smtp }))
    await sendMail()
    restore()
    assert.deepEqual(globals(), before)
  })

  test('a nodemailer transporter sends', async () => {
    fake()
    await bootMail(nodemailerTransport(createTransport(smtp)))
    await sendMail()
  })

  test('mail is written to files', async () => {
    fake()
    const directory = newDirectory()
    await bootMail(fileTransport({ directory }))
    await sendMail()
    assert.equal(readdirSync(directory).length, 2)
  })

  test('a local disk works', async () => {
    fake()
    await bootDisk(localDisk({ root: newDirectory() }))
    await useDisk()
  })

  if (s3) {
    test('S3 works, and does not time out when the clock jumps', async () => {
      fake()
      await bootDisk(s3Disk({ ...s3, prefix: crypto.randomUUID() }))
      await useDisk()
      const parts = [Buffer.alloc(9 * 2 ** 20), Buffer.alloc(9 * 2 ** 20)]
      await whileClockJumps(Storage.put('large.bin', Readable.from(parts)))
      assert.equal((await Storage.get('large.bin')).length, 18 * 2 ** 20)
    })
  }

  test('S3 retries a request', async () => {
    fake()
    await bootDisk(s3At(`${http}/busy-once/${crypto.randomUUID()}`))
    assert.equal(await Storage.text('a.txt'), 'Hello')
  })

  test('S3 times out when the server is silent, or a download stalls', async () => {
    fake()
    for (const endpoint of [`http://127.0.0.1:${silentPort}`, `${http}/stall`]) {
      const app = await bootDisk(s3At(endpoint, { timeout: '200ms' }))
      assert.equal(await codeOf(Storage.text('a.txt')), 'E_STORAGE_UNAVAILABLE')
      await app.shutdown()
    }
  })

  test('webhooks are sent one after another, from real timers to fake ones and back', async () => {
    await bootWebhook({ url: http })
    await notify()
    fake()
    for (let count = 0; count < 3; count++) await notify()
    await whileClockJumps(notify())
    restore()
    for (let count = 0; count < 3; count++) await notify()
  })

  test('a webhook that is silent times out', async () => {
    fake()
    await bootWebhook({ url: `http://127.0.0.1:${silentPort}`, timeout: '20ms' })
    await assert.rejects(notify(), /did not answer/)
  })

  for (const [kind, open] of Object.entries({
    destination: (dest) => pino.destination({ dest, sync: false }),
    transport: (destination) => pino.transport({ target: 'pino/file', options: { destination } }),
  })) {
    test(`shutdown flushes a pino ${kind}`, async () => {
      const path = join(newDirectory(), 'app.log')
      const stream = open(path)
      await once(stream, 'ready')
      fake()
      const log = { channels: { pino: pinoChannel(pino(stream)) } }
      const app = await createApp({ providers: [LogServiceProvider], config: { log } })
      Log.info('First')
      Log.info('Last')
      try {
        await app.shutdown()
        // A transport's flush ends when its thread has the lines, which it may not have written yet.
        await eventually(() => readFileSync(path, 'utf8').includes('Last'))
      } finally {
        restore()
        stream.end()
      }
    })
  }

  test('a log file that was moved is made again', async () => {
    const path = join(newDirectory(), 'app.log')
    await createApp({
      providers: [LogServiceProvider],
      config: { log: { channels: { file: fileChannel({ path }) } } },
    })
    Log.info('Hello')
    Log.info('Hello')
    fake()
    renameSync(path, `${path}.1`)
    await eventually(() => (Log.info('Hello'), existsSync(path)))
  })
}
