import { createReadStream, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { pathToFileURL } from 'node:url'
import { inspect } from 'node:util'
import { Config, createApp, ServiceProvider } from '@facade/core'
import { preventStrayCalls } from '@facade/core/testing'
import { failoverTransport, fileAttachment, fileTransport, html, logTransport } from '@facade/mail'
import { Mail, MailServiceProvider, nodemailerTransport, RawMail } from '@facade/mail'
import { smtpTransport } from '@facade/mail/smtp'
import { createTransport } from 'nodemailer'
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { ADA, BOB, boot, bootInbox, captureLog, EVE, failure, FROM, OrderShipped, send } from './helpers.ts'

const directory = mkdtempSync(join(tmpdir(), 'facade-mail-'))
const file = join(directory, 'terms.txt')
writeFileSync(file, 'Terms')
afterAll(() => rmSync(directory, { recursive: true }))

const contents = ({ attachments }) => attachments.map(({ content }) => Buffer.from(content).toString())

test('a transport gets plain, finished data', async () => {
  const inbox = await bootInbox({ replyTo: 'Help <help@example.com>' })
  const user = { email: ADA, name: 'Ada', address: '1 Main Street', password: 'secret' }
  const result = await Mail.to(user)
    .cc([BOB, ADA.toUpperCase()])
    .bcc({ address: EVE })
    .send(new OrderShipped())
  expect(result).toEqual({
    messageId: inbox[0].messageId,
    accepted: [ADA, BOB, EVE],
    rejected: [],
    refusals: [],
  })
  expect(structuredClone(inbox)).toStrictEqual([
    {
      messageId: expect.stringMatching(/^<[\da-f-]{36}@example\.com>$/),
      date: expect.any(Date),
      recipients: [ADA, BOB, EVE],
      returnPath: FROM,
      from: { address: FROM },
      to: [{ address: ADA, name: 'Ada' }],
      cc: [{ address: BOB }, { address: ADA.toUpperCase() }],
      bcc: [{ address: EVE }],
      replyTo: [{ address: 'help@example.com', name: 'Help' }],
      subject: 'Order 7 is on its way',
      headers: {},
      html: '<p>Hello Ada</p>',
      text: 'Hello Ada',
      attachments: [],
    },
  ])
})

test('a builder sends nothing by being awaited', async () => {
  const inbox = await bootInbox()
  await Promise.resolve(Mail.bcc(EVE))
  expect(inbox).toEqual([])
})

test('neither a builder nor a mailable keeps anything from a send', async () => {
  const inbox = await bootInbox()
  const audited = await Promise.resolve(Mail.bcc(EVE))
  const mail = Object.freeze(new OrderShipped())
  await audited.to(ADA).send(mail)
  await audited.to(BOB).send(mail)
  expect(inbox.map(({ recipients }) => recipients)).toEqual([
    [ADA, EVE],
    [BOB, EVE],
  ])
  expect(inbox[0].messageId).not.toBe(inbox[1].messageId)
})

test('each method of a mailable may be async', async () => {
  const inbox = await bootInbox()
  await Mail.send({
    envelope: async () => ({ to: BOB }),
    content: async () => ({ html: '<p>From any renderer</p>' }),
    attachments: async () => [{ filename: 'a', content: 'a' }],
  })
  expect(inbox[0]).toMatchObject({
    recipients: [BOB],
    text: 'From any renderer',
    attachments: [{ filename: 'a', contentType: 'application/octet-stream' }],
  })
})

test("a mailable's envelope adds to the builder", async () => {
  const inbox = await bootInbox()
  await Mail.to(ADA).send({
    envelope: async () => ({
      to: BOB,
      from: EVE,
      returnPath: 'bounce@example.com',
      messageId: 'a@example.com',
    }),
    content: () => ({ text: 'a' }),
  })
  expect(inbox[0]).toMatchObject({
    recipients: [ADA, BOB],
    from: { address: EVE },
    returnPath: 'bounce@example.com',
    messageId: '<a@example.com>',
  })
})

test('a mailable is read at the call, so a loop may change it for the next one', async () => {
  const inbox = await bootInbox()
  const mail = new OrderShipped()
  await Promise.all([1, 2].map((id) => ((mail.order = { id, name: `N${id}` }), Mail.to(ADA).send(mail))))
  expect(inbox.map(({ subject, text }) => `${subject}: ${text}`)).toEqual([
    'Order 1 is on its way: Hello N1',
    'Order 2 is on its way: Hello N2',
  ])
})

test.each([
  ['Ada Lovelace <ada@example.com>', { address: ADA, name: 'Ada Lovelace' }],
  ['"Lovelace, \\"Ada\\" @home" <ada@example.com>', { address: ADA, name: 'Lovelace, "Ada" @home' }],
  ['Ada @ The Shop <ada@example.com>', { address: ADA, name: 'Ada @ The Shop' }],
  ['Ada "Countess" Lovelace <ada@example.com>', { address: ADA, name: 'Ada "Countess" Lovelace' }],
  [' ada@example.com\n', { address: ADA }],
  [{ email: ADA, name: null }, { address: ADA }],
  [
    { email: ADA, name: 'Ada\r\nBcc: x' },
    { address: ADA, name: 'Ada Bcc: x' },
  ],
  ["o'neil+tag@sub.example.co.uk", { address: "o'neil+tag@sub.example.co.uk" }],
  ['用户@例子.example', { address: '用户@例子.example' }],
])('reads the address %j', async (to, mailbox) => {
  const inbox = await bootInbox()
  await send({ to })
  expect(inbox[0].to).toEqual([mailbox])
})

const BAD_ADDRESSES = {
  'with a line separator': 'a\u2028b@example.com',
  'with a right-to-left override': 'a\u202eb@example.com',
  'with a lone surrogate': 'a\ud800@example.com',
  'with a zero-width space in its domain': 'a@exa\u200bmple.com',
  'with a full-width @': 'a\uff20b@example.com',
  'that is empty': '',
  'with no @': 'ada',
  'with no local part': '@example.com',
  'with no domain': 'ada@',
  'with a second @': 'a@b@example.com',
  'with a space': 'a b@example.com',
  'with two dots in its local part': 'a..b@example.com',
  'with two dots in its domain': 'a@example..com',
  'followed by a comma and another': `${ADA}, ${EVE}`,
  'followed by a semicolon and another': `${ADA};${EVE}`,
  'with another as its name': `${ADA} <${EVE}>`,
  'followed by a Bcc header': `${ADA}\r\nBcc: ${EVE}`,
  'with a Bcc header in its name': `Ada\r\nBcc: x <${ADA}>`,
  'with a name, followed by another': `A <${ADA}>, E <${EVE}>`,
  'in a group': `group:${ADA};`,
  'at an IP literal': 'a@[127.0.0.1]',
  'with a percent-encoded domain': 'a@ex%61mple.com',
  'with an encoded word': '=?utf-8?q?a=40b?=@example.com',
  'that is too long': `${'a'.repeat(250)}@example.com`,
  'that is a number': 7,
  'that is an empty object': {},
  'whose email is null': { email: null },
  'whose name is an object': { email: ADA, name: {} },
  'that is null in a list': [null],
  'in a list within a list': [[ADA]],
  'whose name is too long': { email: ADA, name: 'a'.repeat(401) },
}

const BAD_HEADER_NAMES = [
  'Bcc',
  'TO',
  'Resent-To',
  'Content-Type',
  'X-A\r\nBcc',
  'X A',
  'B:cc',
  '__proto__',
  '',
]

const BAD_ATTACHMENTS = {
  'with a path and no content': { filename: 'a', path: file },
  'with an href and no content': { filename: 'a', href: 'http://127.0.0.1:1/' },
  'whose content is an object with a path': { filename: 'a', content: { path: file } },
  'whose content is a file URL': { filename: 'a', content: pathToFileURL(file) },
  'whose content function rejects': { filename: 'a', content: () => Promise.reject(new Error('Gone')) },
  'with a header in its type': { filename: 'a', content: 'a', contentType: 'text/plain\r\nBcc: x' },
  'with a multipart type': { filename: 'a', content: 'a', contentType: 'multipart/mixed' },
  'with a line break in its cid': { filename: 'a', content: 'a', cid: 'a>\r\n' },
  'with a blank name': { filename: '\n', content: 'a' },
  'with no name': { content: 'a' },
  'that is null': null,
  'from a missing file': fileAttachment(join(directory, 'missing')),
  'from a directory': fileAttachment(directory),
  'from a path that is an HTTP URL': fileAttachment('http://127.0.0.1:1/a'),
}

const attaching = (attachment) => ({ attachments: [attachment] })

/** By error code: what is wrong with a mail, and the fields that make it so. */
const BAD_MAIL = {
  E_MAIL_ADDRESS_INVALID: [
    ...Object.entries(BAD_ADDRESSES).map(([flaw, to]) => [`an address ${flaw}`, { to }]),
    ...['from', 'cc', 'bcc', 'replyTo', 'returnPath'].map((field) => [
      `a bad address in ${field}`,
      { [field]: 'x' },
    ]),
  ],
  E_MAIL_NO_RECIPIENT: [
    ['an empty list of recipients', { to: [] }],
    ['no recipient', { to: undefined }],
  ],
  E_MAIL_HEADER_INVALID: [
    ...BAD_HEADER_NAMES.map((name) => [
      `a header named ${JSON.stringify(name)}`,
      { headers: { [name]: EVE } },
    ]),
    ['a header whose value is an object', { headers: { 'X-A': { prepared: true, value: 'a\r\nBcc: b' } } }],
    ['a header that cannot be folded', { headers: { 'X-A': 'a'.repeat(901) } }],
    ['headers in a Map', { headers: new Map() }],
    ['a subject that is an object', { subject: {} }],
    ['a subject that is too long', { subject: 'a'.repeat(20_000) }],
    ['a Message-ID followed by a header', { messageId: '<a@b>\r\nBcc: c' }],
  ],
  E_MAIL_CONTENT_INVALID: [
    ['no content', { text: undefined }],
    ['both html and markdown', { html: 'a', markdown: 'a' }],
    ['html that is a promise', { html: Promise.resolve('a') }],
    ['html with a value as the name of an attribute', { html: html`<p ${'a'}>` }],
    ...['text', 'html', 'markdown'].map((field) => [
      `${field} that is an object with a path`,
      { [field]: { path: file } },
    ]),
  ],
  E_MAIL_ATTACHMENT_INVALID: [
    ...Object.entries(BAD_ATTACHMENTS).map(([flaw, attachment]) => [
      `an attachment ${flaw}`,
      attaching(attachment),
    ]),
    ['attachments that are no list', { attachments: 'a' }],
  ],
  E_MAIL_TOO_LARGE: [
    ['1001 recipients', { to: Array.from({ length: 1001 }, (_, index) => `u${index}@example.com`) }],
    [
      'attachments that are over the limit together',
      { attachments: [1, 2].map(() => ({ filename: 'a', content: Buffer.alloc(600) })) },
    ],
  ],
}

describe.each([
  ['the real mailer', () => {}],
  ['the fake', () => Mail.fake()],
])('%s', (_, prepare) => {
  describe.each(Object.entries(BAD_MAIL))('refuses with %s', (code, cases) => {
    test.each(cases)('%s', async (_, fields) => {
      const inbox = await bootInbox({ maxAttachmentBytes: 1000 })
      prepare()
      await expect(send(fields)).rejects.toMatchObject({ code })
      expect(inbox).toEqual([])
    })
  })

  test.each([
    ['an unknown mailer', (mail) => Mail.mailer('nope').to(ADA).send(mail), 'E_DRIVER_UNKNOWN'],
    ['to(undefined)', (mail) => Mail.to(undefined).cc(ADA).send(mail), 'E_MAIL_ADDRESS_INVALID'],
    ['a class in place of a mailable', () => Mail.to(ADA).send(OrderShipped), 'E_ARGUMENT_INVALID'],
    ['a raw mail that is a string', () => Mail.raw('Hello'), 'E_ARGUMENT_INVALID'],
    ['a delay that is no duration', (mail) => Mail.to(ADA).later('soon', mail), 'E_DURATION_INVALID'],
    [
      'a backoff that is no duration',
      (mail) => Mail.to(ADA).queue(mail, { backoff: ['x'] }),
      'E_DURATION_INVALID',
    ],
    ['zero tries', (mail) => Mail.to(ADA).queue(mail, { tries: 0 }), 'E_ARGUMENT_INVALID'],
  ])('refuses %s', async (_, call, code) => {
    await bootInbox()
    prepare()
    await expect(call(new OrderShipped())).rejects.toMatchObject({ code })
  })

  test.each([
    [[], 'E_CONFIG_INVALID'],
    [[undefined], 'E_CONFIG_INVALID'],
    [{ address: undefined }, 'E_CONFIG_INVALID'],
    ['', 'E_MAIL_ADDRESS_INVALID'],
  ])('refuses an alwaysTo of %j', async (alwaysTo, code) => {
    await bootInbox()
    prepare()
    Config.set('mail.alwaysTo', alwaysTo)
    await expect(send()).rejects.toMatchObject({ code })
  })

  describe('with no sender', () => {
    async function bootWithoutSender() {
      const mailers = { main: smtpTransport({ host: '127.0.0.1' }), file: fileTransport({ directory }) }
      await boot(undefined, { from: undefined, default: 'main', mailers })
      prepare()
    }

    test('refuses mail on a transport that delivers', async () => {
      await bootWithoutSender()
      await expect(send()).rejects.toMatchObject({ code: 'E_MAIL_NO_SENDER' })
      await expect(Mail.to(ADA).queue(new OrderShipped())).rejects.toMatchObject({ code: 'E_MAIL_NO_SENDER' })
    })

    test.each(['log', 'file'])('accepts mail on the %s transport, which delivers nothing', async (name) => {
      await bootWithoutSender()
      captureLog()
      expect((await Mail.mailer(name).to(ADA).send(new OrderShipped())).accepted).toEqual([ADA])
    })
  })
})

test('an error about an address does not show the rest of the user', async () => {
  await bootInbox()
  expect(inspect(await failure(send({ to: { password: 'hunter2' } })))).not.toContain('hunter2')
})

describe('attachments', () => {
  test('come from text, bytes, blobs, streams, functions and files, as often as the mail is sent', async () => {
    const inbox = await bootInbox()
    const sources = [
      'é',
      Buffer.from('xéx').subarray(1, 3),
      new TextEncoder().encode('é').buffer,
      new Blob(['é']),
      Readable.from(['é']),
      new Blob(['é']).stream(),
      async () => Readable.from([Buffer.from([0xc3]), Buffer.from([0xa9])]),
    ]
    const attachments = sources.map((content) => ({ filename: 'a.txt', content }))
    const mail = new RawMail({
      to: ADA,
      text: 'a',
      attachments: [
        ...attachments,
        fileAttachment(file),
        fileAttachment(pathToFileURL(file), { filename: 'b.pdf' }),
      ],
    })
    await Promise.all([Mail.send(mail), Mail.send(mail)])
    await Mail.send(mail)
    expect(inbox.map(contents)).toEqual(Array(3).fill([...sources.map(() => 'é'), 'Terms', 'Terms']))
    expect([0, 7, 8].map((at) => inbox[0].attachments[at])).toMatchObject([
      { filename: 'a.txt', contentType: 'text/plain; charset=utf-8' },
      { filename: 'terms.txt', contentType: 'text/plain' },
      { filename: 'b.pdf', contentType: 'application/pdf' },
    ])
  })

  test('text says that it is UTF-8, wherever it and its type come from', async () => {
    const inbox = await bootInbox()
    const attachments = [
      { filename: 'a.csv', content: async () => 'é' },
      { filename: 'a', content: 'é', contentType: 'text/csv' },
      { filename: 'a.csv', content: 'é', contentType: new File([], 'a').type },
      { filename: 'a', content: 'é', contentType: 'text/csv; charset=utf-8' },
    ]
    await send({ attachments })
    expect(inbox[0].attachments.map(({ contentType }) => contentType)).toEqual(
      Array(4).fill('text/csv; charset=utf-8'),
    )
  })

  test('a string is never a path, and other fields are dropped', async () => {
    const inbox = await bootInbox()
    await send(attaching({ filename: 'a.txt', content: file, path: file, raw: 'x' }))
    expect(inbox[0].attachments).toEqual([
      { filename: 'a.txt', contentType: expect.any(String), content: Buffer.from(file) },
    ])
  })

  test('a name never holds a directory or a line break', async () => {
    const inbox = await bootInbox()
    await send(attaching({ filename: '../a\\b\r\n.txt', content: 'a' }))
    expect(inbox[0].attachments[0].filename).toBe('.._a_b .txt')
  })

  test('a stream that was read already is an error, and not an empty file', async () => {
    await bootInbox()
    const content = Readable.from(['a'])
    await content.toArray()
    await expect(send(attaching({ filename: 'a', content }))).rejects.toThrow(/something else has read/)
  })

  test('a stream that fails while the content renders rejects the send', async () => {
    await bootInbox()
    const content = createReadStream(join(directory, 'missing'))
    const mail = new RawMail({ to: ADA, ...attaching({ filename: 'a', content }) })
    mail.content = () => new Promise((resolve) => content.on('close', () => resolve({ text: 'a' })))
    await expect(Mail.send(mail)).rejects.toMatchObject({ cause: { code: 'ENOENT' } })
  })

  test('an endless stream is cut off at the limit', async () => {
    await bootInbox({ maxAttachmentBytes: 100_000 })
    const content = new Readable({ read: () => content.push(Buffer.alloc(1000)) })
    await expect(send(attaching({ filename: 'a', content }))).rejects.toMatchObject({
      code: 'E_MAIL_TOO_LARGE',
    })
    expect(content.destroyed).toBe(true)
  })
})

test.each([undefined, ''])(
  'an address of %j in the config is not given, whatever its name',
  async (address) => {
    const inbox = await bootInbox({ from: { address, name: 'Shop' }, replyTo: [{ email: address }, BOB] })
    await expect(send()).rejects.toMatchObject({ code: 'E_MAIL_NO_SENDER' })
    await send({ from: EVE })
    expect(inbox[0].replyTo).toEqual([{ address: BOB }])
  },
)

test('alwaysTo takes the place of to, cc and bcc', async () => {
  const inbox = await bootInbox({ alwaysTo: 'qa@example.com' })
  expect((await send({ cc: BOB, bcc: EVE })).accepted).toEqual(['qa@example.com'])
  await send({ to: 'qa@example.com', bcc: EVE })
  for (const message of inbox)
    expect(message).toMatchObject({
      recipients: ['qa@example.com'],
      to: [{ address: 'qa@example.com' }],
      cc: [],
      bcc: [],
    })
})

describe('the log transport', () => {
  test('works with no config at all', async () => {
    const entries = captureLog()
    await createApp({ providers: [MailServiceProvider] })
    const { messageId } = await send({
      text: 'Hello\u001b[2J',
      ...attaching({ filename: 'a.txt', content: 'abc' }),
    })
    expect(entries).toEqual([
      {
        level: 'info',
        message: `Mail: Hello\nFrom: app@localhost\nTo: ${ADA}\nAttachments: a.txt (3 bytes)\n\nHello[2J`,
        context: { messageId },
      },
    ])
  })

  test('warns once in production', async () => {
    vi.stubEnv('NODE_ENV', 'production')
    onTestFinished(() => vi.unstubAllEnvs())
    const entries = captureLog()
    await createApp({ providers: [MailServiceProvider] })
    await send()
    await send()
    expect(entries.map(({ level }) => level)).toEqual(['warn', 'info', 'info'])
    expect(entries[0].message).toMatch(/No mail is being delivered/)
  })
})

describe('the file transport', () => {
  test('names its files by time alone', async () => {
    const own = join(directory, 'deep', 'mail')
    await boot(fileTransport({ directory: own }))
    await send({ subject: '../../x', messageId: '<../../x@example.com>' })
    expect(readdirSync(own).map((name) => name.replace(/^\d{8}T\d{9}Z-\d{6}-\w{8}/, ''))).toEqual([
      '.eml',
      '.json',
    ])
  })

  test('reports a directory that it cannot use', async () => {
    const app = await boot(fileTransport({ directory: join(file, 'below') }))
    await expect(send()).rejects.toMatchObject({ code: 'E_MAIL_FAILED', cause: { code: 'ENOTDIR' } })
    expect((await app.health()).ok).toBe(false)
  })
})

describe('a transport of your own', () => {
  test('that throws gives a delivery error that is worth a retry', async () => {
    const cause = new Error('HTTP 502')
    await boot(() => ({ send: () => Promise.reject(cause) }))
    await expect(send()).rejects.toMatchObject({ code: 'E_MAIL_FAILED', retryable: true, cause })
  })

  test('that refuses everyone makes the send throw', async () => {
    await boot(() => ({
      send: async () => ({ refusals: [{ address: 'ADA@example.com', retryable: false, reason: 'Gone' }] }),
    }))
    await expect(send()).rejects.toMatchObject({
      code: 'E_MAIL_REFUSED',
      retryable: false,
      refusals: [{ address: ADA }],
    })
  })
})

test.each([
  ['a transport with no send()', () => ({})],
  ['failoverTransport() with an empty list', failoverTransport([])],
  ['failoverTransport() with a transport function that was not called', failoverTransport([logTransport])],
  ['fileTransport() with no directory', fileTransport({})],
  ['nodemailerTransport() with no transporter', nodemailerTransport({})],
])('%s is a config error', async (_, transport) => {
  await boot(transport)
  await expect(send()).rejects.toMatchObject({ code: 'E_CONFIG_INVALID' })
})

describe('a nodemailer transporter', () => {
  test('that would write a Bcc header is not given one', async () => {
    const stream = createTransport({ streamTransport: true, buffer: true })
    const sendMail = vi.spyOn(stream, 'sendMail')
    await boot(nodemailerTransport(stream))
    await send({ bcc: EVE })
    const { message, envelope } = await sendMail.mock.results[0].value
    expect(envelope.to).toEqual([ADA, EVE])
    expect(message.toString()).not.toContain(EVE)
  })

  test('that is a plugin for an HTTP API is given bcc', async () => {
    const given = []
    const plugin = createTransport({
      name: 'api',
      version: '1',
      send: ({ data }, done) => done(null, given.push(data) && {}),
    })
    await boot(nodemailerTransport(plugin))
    await Mail.raw({ bcc: EVE, text: 'a' })
    expect(given).toMatchObject([{ bcc: [{ address: EVE }] }])
  })

  test('that never answers is given up on', async () => {
    await boot(
      nodemailerTransport(createTransport({ name: 'stuck', version: '1', send() {} }), { timeout: '20ms' }),
    )
    await expect(send()).rejects.toMatchObject({ code: 'E_MAIL_UNCONFIRMED' })
  })
})

test.each([
  ['the SMTP transport', smtpTransport({ host: '127.0.0.1', port: 1 })],
  ['a nodemailer transport', nodemailerTransport(createTransport({ jsonTransport: true }))],
  [
    'a failover that starts with SMTP',
    failoverTransport([smtpTransport({ host: '127.0.0.1', port: 1 }), logTransport()]),
  ],
])('preventStrayCalls() stops %s', async (_, transport) => {
  await boot(transport)
  preventStrayCalls()
  await expect(send()).rejects.toMatchObject({
    code: 'E_STRAY_CALL',
    message: expect.stringContaining('Mail.fake()'),
  })
})

describe('shutdown', () => {
  const slowTransport = (events) => () => ({
    send: () => new Promise((resolve) => setTimeout(() => resolve(void events.push('sent')), 20)),
    close: () => void events.push('closed'),
  })

  test('waits for mail that is still rendering, and for mail that a provider sends as it stops', async () => {
    const events = []
    class SendsAtShutdown extends ServiceProvider {
      shutdown() {
        events.push('provider stops')
        void send()
      }
    }
    const app = await boot(slowTransport(events), {}, [SendsAtShutdown])
    const mail = new RawMail({ to: ADA })
    mail.content = () => new Promise((resolve) => setTimeout(resolve, 20, { text: 'a' }))
    void Mail.send(mail)
    await app.shutdown()
    expect(events).toEqual(['sent', 'provider stops', 'sent', 'closed'])
  })

  test('gives up on mail that never ends, and says so', async () => {
    const entries = captureLog()
    const app = await boot(() => ({ send: () => new Promise(() => {}) }), { shutdownTimeout: '20ms' })
    const mailer = Mail.to(ADA)
    void mailer.send(new OrderShipped())
    await app.shutdown()
    expect(entries).toMatchObject([
      { level: 'error', message: expect.stringContaining('1 mail(s) still under way') },
    ])
    await expect(mailer.send(new OrderShipped())).rejects.toMatchObject({ code: 'E_APPLICATION_CLOSED' })
  })
})
