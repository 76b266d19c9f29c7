import { Mail } from '@facade/mail'
import { smtpTransport } from '@facade/mail/smtp'
import { memoryConnection, Queue, QueueServiceProvider } from '@facade/queue'
import { expect, test } from 'vitest'
import { ADA, boot, captureLog, OrderShipped, smtpServer } from './helpers.ts'

class Receipt extends OrderShipped {
  static queued: unknown = true
}

async function bootWith(providers, mail = {}) {
  const entries = captureLog()
  const server = await smtpServer()
  const queue = { connections: { main: memoryConnection() } }
  await boot(smtpTransport({ url: server.url }), mail, providers, providers.length > 0 ? { queue } : {})
  return { server, logged: () => JSON.stringify(entries) }
}

test('send() queues the mail, and a worker sends it', async () => {
  const { server } = await bootWith([QueueServiceProvider])
  const result = await Mail.to(ADA).send(new Receipt())
  expect([await Queue.size(), server.messages.length]).toEqual([1, 0])

  await new Promise((onStop) => void Queue.work({ stopWhenEmpty: true, onStop }))
  const [{ parsed }] = server.messages
  expect(result).toEqual({
    messageId: parsed.messageId,
    queued: true,
    accepted: [],
    rejected: [],
    refusals: [],
  })
})

test('sendNow() goes round the queue, and so does a subclass that says false', async () => {
  class Urgent extends Receipt {
    static queued = false
  }
  const { server } = await bootWith([QueueServiceProvider])
  expect(await Mail.to(ADA).sendNow(new Receipt())).toMatchObject({ accepted: [ADA] })
  await Mail.to(ADA).send(new Urgent())
  expect([await Queue.size(), server.messages.length]).toEqual([0, 2])
})

test("the class's options win over the config, and a call's over both", async () => {
  class Digest extends Receipt {
    static queued = { queue: 'digests', tries: 2, delay: '1m' }
  }
  await bootWith([QueueServiceProvider], { queue: { queue: 'mail', priority: 3 } })
  Queue.fake()
  await Mail.to(ADA).send(new Digest())
  await Mail.to(ADA).queue(new Digest(), { tries: 9 })
  const details = []
  Queue.assertPushed('facade:mail', (_, detail) => details.push(detail) > 0)
  expect(details).toMatchObject([
    { queue: 'digests', tries: 2, delay: 60_000, priority: 3 },
    { queue: 'digests', tries: 9, delay: 60_000, priority: 3 },
  ])
})

test('the fake records it as queued, with no application', async () => {
  Mail.fake()
  await Mail.to(ADA).send(new (class extends Receipt {})())
  Mail.assertQueued(Receipt, ADA)
  expect(() => Mail.assertSent(Receipt)).toThrow('did you mean assertQueued')
  await Mail.to(ADA).sendNow(new Receipt())
  Mail.assertSent(Receipt, 1)
})

test('an application without a queue sends it now, with a warning', async () => {
  const { server, logged } = await bootWith([])
  await Mail.to(ADA).send(new Receipt())
  expect(server.messages).toHaveLength(1)
  expect(logged()).toMatch(/Receipt is sent now.*QueueServiceProvider/)
})

test('a built mailer refuses it, and names sendNow()', async () => {
  const { server } = await bootWith([QueueServiceProvider])
  const mailer = Mail.build(smtpTransport({ url: server.url })).to(ADA)
  await expect(mailer.send(new Receipt())).rejects.toMatchObject({
    code: 'E_MAIL_NOT_QUEUEABLE',
    message: expect.stringContaining('sendNow()'),
  })
  await mailer.sendNow(new Receipt())
  expect(server.messages).toHaveLength(1)
})

test.each([
  ['a value of another kind', { queued: 'yes' }, {}, /Give true, or an object/],
  ['a misspelt static', { qeued: true }, {}, /Did you mean 'queued'/],
  ["Laravel's name", { shouldQueue: true }, {}, /Write static queued = true/],
  ['a field that is not static', {}, { queued: true }, /Write static queued = true/],
])('%s gets a warning, and the mail is sent now', async (_, statics, fields, warning) => {
  const { server, logged } = await bootWith([QueueServiceProvider])
  const Slip = Object.assign(class Slip extends OrderShipped {}, statics)
  await Mail.to(ADA).send(Object.assign(new Slip(), fields))
  expect(server.messages).toHaveLength(1)
  expect(logged()).toMatch(warning)
})

test('a wrong option is refused', async () => {
  class Never extends Receipt {
    static queued = { tries: 0 }
  }
  Mail.fake()
  await expect(Mail.to(ADA).send(new Never())).rejects.toThrow('not a number of tries')
})
