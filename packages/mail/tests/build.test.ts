import { createApp } from '@facade/core'
import { preventStrayCalls } from '@facade/core/testing'
import { logTransport, Mail, MailServiceProvider, RawMail } from '@facade/mail'
import { smtpTransport } from '@facade/mail/smtp'
import { Job, memoryConnection, Queue, QueueServiceProvider } from '@facade/queue'
import { runScript, waitFor } from 'test-servers'
import { expect, test, vi } from 'vitest'
import {
  ADA,
  BOB,
  boot,
  bootInbox,
  captureLog,
  EVE,
  FROM,
  OrderShipped,
  send,
  smtpServer,
} from './helpers.ts'

const ACME = 'orders@acme.example'
const HELLO = { to: ADA, text: 'Hello' }

function tenantTransport() {
  const inbox = []
  const close = vi.fn()
  const factory = vi.fn(() => ({ send: async (message) => void inbox.push(message), close }))
  return { inbox, close, factory }
}

test("sends through the tenant's server, which gets no other mail, and closes its connections", async () => {
  const inbox = await bootInbox()
  const server = await smtpServer()
  {
    await using mailer = Mail.build(smtpTransport({ url: server.url }), { from: ACME })
    await mailer.to(ADA).send(new OrderShipped())
    await send({ to: BOB })
  }
  expect(server.messages.map(({ envelope }) => envelope)).toMatchObject([{ from: ACME, to: [ADA] }])
  expect(inbox).toMatchObject([{ from: { address: FROM }, recipients: [BOB] }])
  await waitFor(() => server.openConnectionCount === 0)
})

test('takes from the config what it is not given, and cannot get past alwaysTo', async () => {
  await bootInbox({ replyTo: BOB, alwaysTo: EVE })
  const { inbox, factory } = tenantTransport()
  await Mail.build(factory, { from: { address: undefined, name: 'Acme' }, replyTo: '' }).raw(HELLO)
  await Mail.build(factory, { from: ACME, replyTo: ACME }).raw(HELLO)
  expect(inbox).toMatchObject([
    { from: { address: FROM }, replyTo: [{ address: BOB }], recipients: [EVE] },
    { from: { address: ACME }, replyTo: [{ address: ACME }], recipients: [EVE] },
  ])
})

test('needs no default mailer, and needs a sender unless it delivers nothing', async () => {
  captureLog()
  const mailers = { one: logTransport(), two: logTransport() }
  await createApp({ providers: [MailServiceProvider], config: { mail: { mailers } } })
  await expect(Mail.build(logTransport()).raw(HELLO)).resolves.toMatchObject({ accepted: [ADA] })
  await expect(Mail.build(tenantTransport().factory).raw(HELLO)).rejects.toMatchObject({
    code: 'E_MAIL_NO_SENDER',
  })
})

test('close() lets mail that is still rendering go out', async () => {
  await bootInbox()
  const { inbox, close, factory } = tenantTransport()
  const mailer = Mail.build(factory)
  const attachments = [
    { filename: 'a', content: () => new Promise((resolve) => setTimeout(resolve, 20, 'a')) },
  ]
  const sending = mailer.cc(BOB).raw({ ...HELLO, attachments })
  await Promise.all([mailer.close(), mailer.close()])
  expect([inbox.length, close.mock.calls.length]).toEqual([1, 1])
  await sending
})

test('the shutdown closes those that are still open, and no other again', async () => {
  const app = await boot(logTransport())
  const [closed, open, unused] = [tenantTransport(), tenantTransport(), tenantTransport()]
  const mailer = Mail.build(closed.factory)
  await Promise.all([mailer.raw(HELLO), Mail.build(open.factory).raw(HELLO)])
  Mail.build(unused.factory)
  await mailer.close()
  await app.shutdown()
  expect([closed.close, open.close, unused.factory].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 0])
})

test(
  'a thousand closed mailers leave no connection, timer or object behind',
  { timeout: 120_000 },
  async () => {
    const server = await smtpServer()
    const script = new URL('fixtures/many-tenants.ts', import.meta.url)
    const run = await runScript(script, { args: [server.url], nodeArgs: ['--expose-gc'], timeout: 110_000 })
    expect([run.code, run.stderr, run.stdout.trim(), server.messages.length]).toEqual([0, '', '0 kept', 1000])
  },
)

test.each([
  ['for real', () => bootInbox()],
  ['under the fake', () => Mail.fake()],
])('refuses to queue, and to send once it is closed: %s', async (_, prepare) => {
  await prepare()
  const mailer = Mail.build(tenantTransport().factory, { from: ACME })
  const derived = mailer.to(ADA)
  const refusal = { code: 'E_MAIL_NOT_QUEUEABLE', message: expect.stringContaining('inside that job') }
  await expect(derived.queue(new OrderShipped())).rejects.toMatchObject(refusal)
  await expect(mailer.later('1m', new RawMail(HELLO))).rejects.toMatchObject(refusal)
  await mailer.close()
  await expect(derived.send(new OrderShipped())).rejects.toMatchObject({ code: 'E_DRIVER_CLOSED' })
})

test('is built inside a job', async () => {
  const { inbox, close, factory } = tenantTransport()
  class SendReceipt extends Job {
    async handle() {
      await using mailer = Mail.build(factory, { from: this.data.sender })
      await mailer.raw(HELLO)
    }
  }
  const queue = { jobs: [SendReceipt], connections: { main: memoryConnection() } }
  await boot(logTransport(), {}, [QueueServiceProvider], { queue })
  await Queue.work()
  await SendReceipt.dispatch({ sender: ACME })
  await waitFor(() => close.mock.calls.length === 1)
  expect(inbox).toMatchObject([{ from: { address: ACME } }])
})

test('is faked, even if it was built and used before the fake', async () => {
  await bootInbox()
  const { inbox, factory } = tenantTransport()
  const earlier = Mail.build(factory, { from: ACME })
  await earlier.raw(HELLO)
  Mail.fake()
  await earlier.to(BOB).send(new OrderShipped())
  await Mail.build(factory, { from: ACME }).to(EVE).send(new OrderShipped())
  expect(Mail.sent(OrderShipped, (mail) => mail.hasFrom(ACME))).toHaveLength(2)
  expect([inbox.length, factory.mock.calls.length]).toEqual([1, 1])
})

test('a spy sees its calls, and it can still be closed', async () => {
  await bootInbox()
  const { inbox, factory } = tenantTransport()
  Mail.spy()
  {
    await using mailer = Mail.build(factory)
    await mailer.raw(HELLO)
  }
  Mail.shouldHaveReceived('raw').with(HELLO)
  expect(inbox).toEqual([])
})

test('is stopped by preventStrayCalls()', async () => {
  await bootInbox()
  const { url } = await smtpServer()
  preventStrayCalls()
  await expect(Mail.build(smtpTransport({ url })).raw(HELLO)).rejects.toMatchObject({ code: 'E_STRAY_CALL' })
})

test('wrong input names Mail.build()', async () => {
  const entries = captureLog()
  await bootInbox()
  const { factory } = tenantTransport()
  expect(() => Mail.build({ host: '127.0.0.1' })).toThrow('Mail.build() takes a driver')
  await expect(Mail.build(() => ({})).raw(HELLO)).rejects.toThrow('What Mail.build() was given is not a mail')
  await expect(Mail.build(factory, { from: 'acme' }).raw(HELLO)).rejects.toThrow('`from` of Mail.build()')
  Mail.build(factory, { form: ACME })
  expect(entries).toMatchObject([{ level: 'warn', message: expect.stringContaining("'from'") }])
})
