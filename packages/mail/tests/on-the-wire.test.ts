import { createHash, generateKeyPairSync, verify } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:tls'
import { nodemailerTransport } from '@facade/mail'
import { smtpTransport } from '@facade/mail/smtp'
import { simpleParser } from 'mailparser'
import { createTransport } from 'nodemailer'
import { selfSignedCertificate } from 'test-servers'
import { describe, expect, onTestFinished, test } from 'vitest'
import { ADA, boot, bootSmtp, captureLog, failure, send, smtpServer } from './helpers.ts'
import { providerSmtp } from './provider-smtp.ts'

const JOSE = 'josé@example.com'
const LONG_URL = `<https://shop.example/unsubscribe/${'a'.repeat(60)}>`
const INVITE = 'BEGIN:VCALENDAR\r\nMETHOD:REQUEST\r\nX-NAME:Grüße\r\nEND:VCALENDAR\r\n'
const certificate = await selfSignedCertificate()
const linesOf = ({ raw }) => raw.slice(0, raw.indexOf('\r\n\r\n')).split('\r\n')

async function bootProvider(transport, serverOptions, options) {
  const server = await providerSmtp(serverOptions)
  await boot(transport({ url: server.url, ...options }))
  return server
}

describe.each([
  ['smtpTransport', smtpTransport, { timeout: '1s' }],
  [
    'nodemailerTransport',
    (options) => nodemailerTransport(createTransport(options)),
    { greetingTimeout: 1000 },
  ],
])('%s', (_, transport, impatient) => {
  test.each([
    ['250 Ok 0100018b5c3c0a4f-1f2e3d4c-000000', '0100018b5c3c0a4f-1f2e3d4c-000000'],
    ['250 2.0.0 Ok: queued as 4F2A1', '4F2A1'],
    ['250 OK id=1rXyZa-0004Kp-2b', '1rXyZa-0004Kp-2b'],
    [
      '250 2.0.0 OK <AB12@DB9.eurprd01.prod.outlook.com> [Hostname=DB9]',
      '<AB12@DB9.eurprd01.prod.outlook.com>',
    ],
    ['250 2.0.0 OK  1700000000 d9443c01a7336-21c2d3sm123.45 - gsmtp', 'd9443c01a7336-21c2d3sm123.45'],
    ['250 2.0.0 3BJ9x0a1012345 Message accepted for delivery', '3BJ9x0a1012345'],
    ['250 49a3999c-0ce1-4ea6-ab68-afcd6dc2e794', '49a3999c-0ce1-4ea6-ab68-afcd6dc2e794'],
    ['250 2.6.0 Ok accepted', undefined],
    ['250 2.0.0', undefined],
  ])('gives the reply "%s" and the id in it', async (response, serverMessageId) => {
    await bootProvider(transport, { answer: (line) => line === '.' && response })
    const result = await send()
    expect([result.response, result.serverMessageId, result.receipts]).toEqual([
      response,
      serverMessageId,
      undefined,
    ])
  })

  test('writes headers as they were given', async () => {
    const server = await bootProvider(transport)
    const headers = {
      'List-Unsubscribe': `${LONG_URL}, <mailto:stop@example.com>`,
      'X-PM-Metadata-userId': '7',
      'X-SMTPAPI': JSON.stringify({ category: ['a b'.repeat(40)] }),
      'List-ID': '"The Shop" <news.example.com>',
      'x-lower': 'a',
      'X-Tag': ['a', 'b'],
    }
    const inReplyTo = `<${'b'.repeat(80)}@example.com>`
    await send({ headers, inReplyTo })
    const given = Object.entries({ ...headers, 'In-Reply-To': inReplyTo })
    const expected = given.flatMap(([name, value]) => [value].flat().map((one) => `${name}: ${one}`))
    expect(linesOf(server.mails[0])).toEqual(expect.arrayContaining(expected))
  })

  test('still encodes and folds what no line can hold', async () => {
    const server = await bootProvider(transport)
    const references = Array.from({ length: 15 }, (_, at) => `<${'a'.repeat(90)}${at}@example.com>`)
    const words = 'word '.repeat(400).trim()
    await send({
      references,
      headers: { 'X-Long': words, 'X-Name': 'Grüße', Sender: `${'A'.repeat(70)} <${ADA}>` },
    })
    const [{ raw }] = server.mails
    expect(raw).not.toMatch(/.{999}|[^\0-~]/)
    const parsed = await simpleParser(raw)
    expect([parsed.references, parsed.headers.get('x-long')]).toEqual([references, words])
    expect(parsed.headers.get('sender').value[0].address).toBe(ADA)
  })

  test('sends an invite beside the bodies, and as a file', async () => {
    const server = await bootProvider(transport)
    await send({ html: '<p>Hello</p>', icalEvent: INVITE })
    const [{ raw }] = server.mails
    expect(raw.match(/(?<=^Content-Type: )[\w/]+/gm).join()).toBe(
      'multipart/mixed,multipart/alternative,text/plain,text/html,text/calendar,application/ics',
    )
    expect(raw).toContain('text/calendar; charset=utf-8; method=REQUEST')
    expect((await simpleParser(raw)).attachments.map(({ content }) => String(content))).toEqual([
      INVITE,
      INVITE,
    ])
  })

  test("keeps the parameters of a browser's content type", async () => {
    const server = await bootProvider(transport)
    await send({ attachments: [{ filename: 'a', content: 'a', contentType: 'video/webm;codecs=vp8,opus' }] })
    expect(server.mails[0].raw).toContain('video/webm; codecs="vp8,opus"')
  })

  test('reaches an address with a quoted local part', async () => {
    const server = await bootProvider(transport, { answer: (line) => line.includes('gone') && '550 No' })
    const [quoted, gone] = ['"ab..cd"@example.jp', '"gone."@example.jp']
    expect(await send({ to: [`Aiko <${quoted}>`, gone] })).toMatchObject({
      accepted: [quoted],
      rejected: [gone],
    })
    expect(server.mails).toMatchObject([
      { recipients: [quoted], raw: expect.stringContaining(`Aiko <${quoted}>`) },
    ])
  })

  test.each([[['SMTPUTF8']], [[]]])(
    'sends a mail that needs SMTPUTF8 only for replyTo, with the address as a name (server has %j)',
    async (extensions) => {
      const log = captureLog()
      const server = await bootProvider(transport, { extensions })
      await send({ replyTo: [`José <${JOSE}>`, ADA] })
      const [{ raw }] = server.mails
      expect(raw).not.toMatch(/[^\0-~]/)
      expect((await simpleParser(raw)).replyTo.value).toEqual([
        { name: `José ${JOSE}`, address: expect.stringMatching(/@.*\.invalid$/) },
        { name: '', address: ADA },
      ])
      expect(log).toMatchObject([{ level: 'warn', message: expect.stringMatching(/replyTo.*SMTPUTF8/) }])
    },
  )

  describe('with a server that offers SMTPUTF8', () => {
    const extensions = ['SMTPUTF8', '8BITMIME']

    test.each(['to', 'cc', 'bcc', 'from', 'returnPath'])(
      'declares it for an address in %s',
      async (field) => {
        const server = await bootProvider(transport, { extensions })
        expect((await send({ [field]: JOSE })).rejected).toEqual([])
        expect(server.mails[0].from).toContain(' SMTPUTF8')
      },
    )

    test('refuses a sender for whom it cannot be declared', async () => {
      const server = await bootProvider(transport, { extensions })
      const error = await failure(send({ from: JOSE, returnPath: ADA }))
      expect(error).toMatchObject({ code: 'E_MAIL_REFUSED', retryable: false })
      expect(error.message).toMatch(/josé.*SMTPUTF8/)
      expect(server.mails).toEqual([])
    })

    test('keeps an address in replyTo if it is declared for another', async () => {
      const server = await bootProvider(transport, { extensions })
      await send({ to: 'zoë@example.com', replyTo: JOSE })
      expect(linesOf(server.mails[0])).toContain(`Reply-To: ${JOSE}`)
    })

    test('sends ASCII headers in a further transaction that does not declare it', async () => {
      const answer = (line, { recipients }) => line.startsWith('RCPT') && recipients.length > 0 && '452 No'
      const server = await bootProvider(transport, { extensions, answer })
      await send({ to: [JOSE, ADA] })
      const seen = server.mails.map(({ from, raw }) => [from.includes('SMTPUTF8'), raw.includes('é')])
      expect(seen).toEqual([
        [true, true],
        [false, false],
      ])
    })
  })

  test('names the cause when the port expects TLS', async () => {
    const server = createServer(certificate).listen(0, '127.0.0.1')
    onTestFinished(() => void server.close())
    await once(server, 'listening')
    const { port } = server.address()
    await boot(transport({ host: '127.0.0.1', port, ...impatient }))
    const { code, message } = await failure(send())
    expect([code, message]).toEqual(['E_MAIL_UNAVAILABLE', expect.stringMatching(/no greeting.*smtps:\/\//)])
  })

  test('names the cause when the port has no TLS', async () => {
    await boot(transport({ host: '127.0.0.1', port: (await smtpServer()).port, secure: true }))
    await expect(send()).rejects.toThrow(/did not answer with TLS.*`secure: false`/)
  })

  test('names the cause when the server wants a login', async () => {
    await bootProvider(transport, {
      answer: (line) => line.startsWith('MAIL') && '530 Authentication required',
    })
    await expect(send()).rejects.toThrow(/check `auth`/)
  })
})

describe('smtpTransport', () => {
  test('keeps a long header with its own case, and a long Message-ID, in one line', async () => {
    const server = await bootProvider(smtpTransport)
    const messageId = `<${'a'.repeat(80)}@example.com>`
    await send({ messageId, headers: { 'X-PM-Metadata-userId': LONG_URL } })
    expect(linesOf(server.mails[0])).toEqual(
      expect.arrayContaining([`X-PM-Metadata-userId: ${LONG_URL}`, `Message-ID: ${messageId}`]),
    )
  })

  test('declares the 8 bits of a forwarded mail', async () => {
    const server = await bootProvider(smtpTransport, { extensions: ['8BITMIME'] })
    await send({
      attachments: [{ filename: 'a.eml', contentType: 'message/rfc822', content: 'To: a\r\n\r\né' }],
    })
    expect(server.mails[0].from).toContain('BODY=8BITMIME')
  })

  describe('with a server that has no SMTPUTF8', () => {
    test.each(['to', 'cc', 'bcc'])(
      'refuses one in %s who needs it, and sends the others ASCII',
      async (field) => {
        const server = await bootProvider(smtpTransport)
        const { refusals } = await send({ to: [], [field]: [JOSE, 'ada@bücher.example'] })
        expect(refusals).toEqual([
          { address: JOSE, retryable: false, reason: expect.stringContaining('SMTPUTF8') },
        ])
        expect(server.mails[0].recipients).toEqual(['ada@xn--bcher-kva.example'])
        expect(JSON.stringify([server.commands, server.mails])).not.toMatch(/[^\0-~]/)
      },
    )

    test.each(['to', 'from', 'returnPath'])('refuses a mail whose %s needs it', async (field) => {
      const server = await bootProvider(smtpTransport, {}, { maxConnections: 1 })
      const { retryable, message } = await failure(send({ [field]: JOSE }))
      expect([retryable, message]).toEqual([false, expect.stringMatching(/josé.*SMTPUTF8.*does not offer/)])
      await send()
      expect([server.mails.length, server.connections]).toEqual([1, 1])
    })
  })

  test('signs with DKIM, also with a key whose line breaks are written out', async () => {
    const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 1024 })
    const pem = privateKey.export({ type: 'pkcs8', format: 'pem' }).replaceAll('\n', '\\n')
    const dkim = { domainName: 'example.com', keySelector: 'mail', privateKey: pem }
    const server = await bootProvider(smtpTransport, {}, { dkim })
    const headers = { 'List-Unsubscribe': LONG_URL }
    for (const text of ['a\n.\n\nb  \n', 'é\r.\r\nb', 'a\rb']) await send({ text, html: text, headers })
    expect(server.mails).toHaveLength(3)

    // The relaxed forms of RFC 6376.
    for (const { raw } of server.mails) {
      const end = raw.indexOf('\r\n\r\n')
      const fields = raw.slice(0, end).split(/\r\n(?![ \t])/)
      const relaxed = (name) =>
        `${name}:${fields
          .findLast((field) => field.toLowerCase().startsWith(`${name}:`))
          .slice(name.length + 1)
          .replaceAll(/\s+/g, ' ')
          .trim()}`
      const signature = relaxed('dkim-signature')
      const tag = (name) => new RegExp(`[ ;]${name}=([^;]*)`).exec(signature)[1].replaceAll(' ', '')
      const body = raw
        .slice(end + 4)
        .replaceAll(/[ \t]+/g, ' ')
        .replaceAll(' \r\n', '\r\n')
        .replace(/(?:\r\n)+$/, '\r\n')
      expect(tag('bh')).toBe(createHash('sha256').update(body).digest('base64'))
      expect([tag('d'), tag('s'), tag('h')]).toEqual([
        'example.com',
        'mail',
        expect.stringContaining('list-unsubscribe'),
      ])
      const signed = [...tag('h').split(':').map(relaxed), signature.replace(/( b=).*$/, '$1')].join('\r\n')
      expect(verify('sha256', Buffer.from(signed), publicKey, Buffer.from(tag('b'), 'base64'))).toBe(true)
    }
  })
})

describe('nodemailerTransport', () => {
  class SendEmailCommand {
    constructor(input) {
      this.input = input
    }
  }
  const ses = (answer) =>
    nodemailerTransport(
      createTransport({ SES: { SendEmailCommand, sesClient: { send: async ({ input }) => answer(input) } } }),
    )
  const plugin = (answer) => nodemailerTransport(createTransport({ name: 'api', version: '1', send: answer }))
  const awsError = (name, httpStatusCode, message = 'No') =>
    Object.assign(new Error(message), { name, $metadata: { httpStatusCode } })

  test("gives SES's id as its bounce reports have it", async () => {
    await boot(ses(() => ({ MessageId: '0100-abc-000000' })))
    expect(await send()).toMatchObject({ serverMessageId: '0100-abc-000000' })
  })

  test('gives SES, which has no SMTPUTF8, an ASCII Reply-To', async () => {
    captureLog()
    let raw
    await boot(ses(({ Content }) => (raw = String(Content.Raw.Data)) && { MessageId: '1' }))
    await send({ replyTo: JOSE })
    expect(raw).not.toMatch(/[^\0-~]/)
    expect((await simpleParser(raw)).replyTo.value).toMatchObject([{ name: JOSE }])
  })

  test.each([
    ['MessageRejected', 400, 'E_MAIL_REFUSED', false],
    ['MailFromDomainNotVerifiedException', 400, 'E_MAIL_REFUSED', false],
    ['AccountSuspendedException', 400, 'E_MAIL_REFUSED', false],
    ['AccessDeniedException', 403, 'E_MAIL_AUTH', false],
    ['ExpiredTokenException', 403, 'E_MAIL_AUTH', true],
    ['Throttling', 400, 'E_MAIL_REFUSED', true],
    ['SendingPausedException', 400, 'E_MAIL_REFUSED', true],
    ['TooManyRequestsException', 429, 'E_MAIL_REFUSED', true],
    ['InternalFailure', 500, 'E_MAIL_FAILED', true],
  ])("knows whether to retry after SES's %s", async (name, status, code, retryable) => {
    await boot(ses(() => Promise.reject(awsError(name, status))))
    await expect(send()).rejects.toMatchObject({ code, retryable, cause: { name } })
  })

  test.each([
    [{ statusCode: 422, code: 300 }, false],
    [{ status: 400 }, false],
    [{ code: 413 }, false],
    [{ status: 429 }, true],
    [{ status: 502 }, true],
  ])("knows whether to retry after a plugin's error with %j", async (fields, retryable) => {
    await boot(plugin((_mail, done) => done(Object.assign(new Error('No'), fields))))
    await expect(send()).rejects.toMatchObject({ retryable })
  })

  test('splits a mail with too many recipients for SES, and never for a plugin', async () => {
    const tooMany = () => awsError('BadRequestException', 400, 'Recipient count exceeds 50.')
    const bcc = Array.from({ length: 60 }, (_, at) => `u${at}@example.com`)
    const reached = []
    await boot(
      ses(({ Destination: { ToAddresses } }) =>
        ToAddresses.length > 50
          ? Promise.reject(tooMany())
          : { MessageId: String(reached.push(...ToAddresses)) },
      ),
    )
    await send({ to: [], bcc })
    expect(reached).toEqual(bcc)
    let calls = 0
    await boot(plugin((_mail, done) => done(++calls && tooMany())))
    await failure(send({ to: [], bcc }))
    expect(calls).toBe(1)
  })

  test("gives a plugin the headers by name, and takes the plugin's id", async () => {
    let headers
    await boot(
      plugin((mail, done) =>
        mail.normalize((_error, data) =>
          done(null, (headers = data.normalizedHeaders) && { messageId: 'theirs' }),
        ),
      ),
    )
    const result = await send({ headers: { 'X-userId': '7', 'List-Unsubscribe': LONG_URL } })
    expect(headers).toEqual({ 'X-userId': '7', 'List-Unsubscribe': LONG_URL })
    expect(result.serverMessageId).toBe('theirs')
  })

  test("keeps the transporter's default headers, and takes none named key for another", async () => {
    const server = await providerSmtp()
    await boot(nodemailerTransport(createTransport(server.url, { headers: { 'X-Set': 'shop' } })))
    await send({ headers: { key: 'Bcc', value: 'eve@example.com' } })
    expect(linesOf(server.mails[0])).toEqual(expect.arrayContaining(['X-Set: shop', 'key: Bcc']))
  })
})

test.each([
  ['part1$x@host', 'part1$x@host'],
  ["a!#%&'*+/=?^`{|}~b@[127.0.0.1]", "a!#%&'*+/=?^`{|}~b@[127.0.0.1]"],
  ['<logo@host>', 'logo@host'],
])('the Content-ID %s arrives', async (cid, arrived) => {
  const { server } = await bootSmtp()
  await send({ html: '<p>Hello</p>', attachments: [{ filename: 'logo.png', content: 'a', cid }] })
  expect(server.messages[0].parsed.attachments[0].contentId).toBe(`<${arrived}>`)
})
