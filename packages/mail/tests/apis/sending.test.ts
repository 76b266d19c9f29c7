import { SESv2Client } from '@aws-sdk/client-sesv2'
import { findTask } from '@facade/core/support'
import { Mail, RawMail } from '@facade/mail'
import { mailgunTransport } from '@facade/mail/mailgun'
import { resendTransport } from '@facade/mail/resend'
import { sesTransport } from '@facade/mail/ses'
import { memoryConnection, Queue, QueueServiceProvider } from '@facade/queue'
import { simpleParser } from 'mailparser'
import { waitFor } from 'test-servers'
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import fixture from '../fixtures/queued-mail-v1.json' with { type: 'json' }
import { ADA, BOB, boot, captureLog, EVE, failure, send } from '../helpers.ts'
import { bootProvider, HANG_UP, KEY, NAMES, provider, PROVIDERS, SES, SILENCE } from './providers.ts'

const readers = (count) => Array.from({ length: count }, (_, index) => `reader${index}@example.com`)

// Or the AWS SDK could look for a region or credentials beyond this process.
beforeEach(() => {
  vi.stubEnv('AWS_EC2_METADATA_DISABLED', 'true')
  for (const name of ['AWS_CONFIG_FILE', 'AWS_SHARED_CREDENTIALS_FILE']) vi.stubEnv(name, '/nonexistent')
  for (const name of Object.keys(process.env))
    if (/^AWS_(?:PROFILE|REGION|ACCESS|SECRET|SESSION|CONTAINER|WEB)/.test(name)) vi.stubEnv(name, undefined)
})
afterEach(() => vi.unstubAllEnvs())

/** Queues a mail, and gives the status of each attempt once so many jobs are done. */
async function queueThrough(server, fields, jobs = 1) {
  captureLog()
  const config = { queue: { connections: { main: memoryConnection() } } }
  await boot(server.transport(), { queue: { backoff: '5ms' } }, [QueueServiceProvider], config)
  const attempts = []
  await Queue.work({ onAttempt: ({ status }) => attempts.push(status) })
  await Mail.queue(new RawMail({ to: ADA, subject: 'Hello', text: 'Hello', ...fields }))
  await waitFor(() => attempts.filter((status) => status !== 'retrying').length === jobs)
  return attempts
}

describe.each(NAMES)('%s', (name) => {
  test('delivers several reply-to addresses, names with commas and accents, and an encoded header', async () => {
    const { copies } = await bootProvider(name)
    const from = { address: 'shop@example.com', name: 'Müller & Söhne; Tee, Kaffee und 茶 📦' }
    const replyTo = [{ address: BOB, name: 'Doe, "Bob" \\' }, { address: EVE }]
    await send({ from, replyTo, headers: { 'X-Note': from.name, 'X-Empty': '' } })
    expect(copies).toMatchObject([{ from, replyTo }])
    expect((await simpleParser(`Subject: ${copies[0].headers['x-note']}\r\n\r\n`)).subject).toBe(from.name)
    expect(copies[0].headers).not.toHaveProperty('x-empty')
  })

  test('keeps a name that looks encoded from being decoded', async () => {
    const { copies } = await bootProvider(name)
    await send({ to: { address: ADA, name: '=?UTF-8?B?RXZl?=' } })
    expect(copies[0].to[0].name.replace('\u2060', '')).toBe('=?UTF-8?B?RXZl?=')
  })

  test('sends one copy to someone who is in several fields', async () => {
    const { recipients } = await bootProvider(name)
    await send({ cc: [ADA.toUpperCase(), BOB], bcc: [BOB, ADA] })
    expect(recipients()).toEqual([[ADA, BOB]])
  })

  test('delivers to recipients whom a wrapping transport has added, and shows none of them to another', async () => {
    const server = await provider(name)
    const added = readers(52)
    await boot((context) => {
      const transport = server.transport()(context)
      return {
        send: (mail, sending) => transport.send({ ...mail, recipients: [...added, ADA] }, sending),
      }
    })
    await send()
    expect(server.recipients().flat()).toEqual(expect.arrayContaining([ADA, ...added]))
    expect(server.recipients().flat()).toHaveLength(added.length + 1)
    for (const copy of server.copies.filter((each) => each.recipients.length > 1))
      expect([...copy.to, ...copy.cc].filter(({ address }) => address !== ADA)).toEqual([])
  })

  test('sends a mail with only cc, no subject and no body', async () => {
    const { recipients } = await bootProvider(name)
    await send({ to: [], cc: BOB, bcc: EVE, subject: '', text: '' })
    expect(recipients()).toEqual([[BOB, EVE]])
  })

  test('sends to more recipients than a request holds, to each once, and shows no blind copy to another', async () => {
    const { copies, recipients } = await bootProvider(name)
    const [to, bcc] = [readers(105).slice(0, 60), readers(105).slice(60)]
    expect(await send({ to, bcc })).toMatchObject({ accepted: [...to, ...bcc], serverMessageId: 'id-1' })
    expect(recipients().flat()).toEqual([...to, ...bcc])
    for (const copy of copies.filter((each) => each.recipients.length > 1))
      expect([...copy.to, ...copy.cc].filter(({ address }) => bcc.includes(address))).toEqual([])
  })

  test('sends to an international domain, and refuses by name a local part that it cannot take', async () => {
    const { requests, recipients } = await bootProvider(name)
    const { refusals } = await send({ to: ['ada@bücher.example', 'josé@example.com'] })
    const isTaken = name === 'Mailgun'
    expect(refusals).toMatchObject(isTaken ? [] : [{ reason: expect.stringContaining('SMTPUTF8') }])
    expect(recipients()[0]).toHaveLength(isTaken ? 2 : 1)
    expect(requests[0].bytes.toString()).toContain('ada@xn--bcher-kva.example')
  })

  test('retries a queued mail after an outage, and fails it at once for a bad key', async () => {
    const server = await provider(name, [{ status: 503 }, { status: 401 }])
    expect(await queueThrough(server)).toEqual(['retrying', 'failed'])
  })

  test('reaches the server while timers are fake', async () => {
    await bootProvider(name)
    vi.useFakeTimers()
    onTestFinished(() => vi.useRealTimers())
    expect(await send()).toMatchObject({ serverMessageId: 'id-1' })
  })
})

describe('what an API does not take is refused by name', () => {
  test.each([
    ...NAMES.slice(0, 4).map((name) => [name, { returnPath: 'bounces@example.com' }, '`returnPath`']),
    ['SendGrid', { headers: { 'X-SMTPAPI': '{}' } }, 'X-SMTPAPI'],
    ['SendGrid', { headers: { Received: 'by me' } }, 'Received'],
    ['Resend', { headers: { 'Resend-Idempotency-Key': '7' } }, 'Resend-Idempotency-Key'],
  ])('%s: %j', async (name, fields, named) => {
    const { requests } = await bootProvider(name)
    const error = await failure(send(fields))
    expect(error).toMatchObject({
      code: 'E_MAIL_REFUSED',
      retryable: false,
      message: expect.stringContaining(named),
    })
    expect(requests).toEqual([])
  })
})

test("SendGrid gets an invite's method, and no other parameter of a type", async () => {
  const { copies } = await bootProvider('SendGrid')
  const icalEvent = 'BEGIN:VCALENDAR\r\nMETHOD:CANCEL\r\nEND:VCALENDAR'
  const attachments = [
    { filename: 'a.csv', content: 'a' },
    { filename: 'a.ics', content: icalEvent, contentType: 'text/calendar;method="CANCEL"' },
  ]
  await send({ icalEvent, attachments })
  expect(copies[0].attachments.map(({ contentType }) => contentType)).toEqual([
    'text/csv',
    'text/calendar; method=CANCEL',
    'text/calendar; method=CANCEL',
  ])
})

test('a warning says that SendGrid takes no charset, once an attachment needs one', async () => {
  const entries = captureLog()
  await bootProvider('SendGrid')
  await send({ attachments: [{ filename: 'a.csv', content: 'Zoe' }] })
  await send({ attachments: [{ filename: 'a.csv', content: '\uFEFFZoë' }] })
  expect(entries).toEqual([])
  await send({ attachments: [{ filename: 'a.csv', content: 'Zoë' }] })
  expect(entries).toMatchObject([{ level: 'warn', message: expect.stringContaining('charset') }])
})

test("a header chooses Postmark's stream for one mail", async () => {
  const { requests } = await bootProvider('Postmark', [], { messageStream: '' })
  await send()
  await send({ headers: { 'X-PM-Message-Stream': 'broadcast', 'X-PM-TrackLinks': 'None' } })
  expect(requests.map(({ json }) => [json.MessageStream, json.TrackLinks, json.Headers.length])).toEqual([
    [undefined, undefined, 2],
    ['broadcast', 'None', 2],
  ])
})

describe('queued mail', () => {
  test.each(['Resend', 'Postmark', 'SES'])('on %s is retried only for those who lack it', async (name) => {
    const server = await provider(name, [undefined, { status: 503 }])
    expect(await queueThrough(server, { to: readers(60) }, 2)).toEqual(['completed', 'completed'])
    expect(server.recipients()).toEqual([readers(50), readers(60).slice(50)])
  })

  test.each([
    ['Resend', 1],
    ['Postmark', 2],
  ])('whose answer was lost arrives on %s %i time(s)', async (name, count) => {
    const server = await provider(name, [HANG_UP])
    expect(await queueThrough(server)).toEqual(['retrying', 'completed'])
    expect([server.requests.length, server.copies.length]).toEqual([2, count])
  })

  test('arrives once on Resend when the answer for a later part was lost', async () => {
    const server = await provider('Resend', [undefined, HANG_UP])
    await queueThrough(server, { to: readers(110) }, 2)
    expect([server.requests.length, server.recipients().flat()]).toEqual([4, readers(110)])
  })

  async function runJob(script, context) {
    const server = await provider('Resend', script)
    const app = await boot(undefined, { mailers: { [fixture.mailer]: server.transport() } })
    const { returnPath: _, ...message } = fixture.message
    const job = { ...fixture, message: { ...message, returnPath: message.from.address } }
    const { signal } = new AbortController()
    return { server, failing: failure(findTask(app, 'facade:mail').handle(job, { signal, ...context })) }
  }

  test.each([
    ['90', 90],
    ['999999999', 86_400],
  ])('waits as long as the provider asks, up to a day: %s', async (asked, seconds) => {
    const delayRetry = vi.fn()
    await (
      await runJob([{ status: 429, headers: { 'retry-after': asked } }], { delayRetry })
    ).failing
    expect(delayRetry.mock.calls).toEqual([[seconds]])
  })

  test("stops waiting when the job's time is up, and sends nothing after that", async () => {
    const controller = new AbortController()
    const { server, failing } = await runJob([SILENCE], { signal: controller.signal })
    await waitFor(() => server.requests.length === 1)
    controller.abort()
    expect(await failing).toMatchObject({ code: 'E_MAIL_UNCONFIRMED' })

    const late = await runJob([], { signal: controller.signal })
    expect([await late.failing, late.server.requests]).toMatchObject([{ code: 'E_MAIL_UNAVAILABLE' }, []])
  })
})

test('Resend sends equal mails twice, unless they are given one messageId', async () => {
  const { copies } = await bootProvider('Resend')
  for (const messageId of [undefined, undefined, '<7@example.com>', '<7@example.com>'])
    await send({ messageId })
  expect(copies).toHaveLength(3)
})

describe('options', () => {
  test.each([
    ['Resend', 'https://api.resend.com/emails'],
    ['Postmark', 'https://api.postmarkapp.com/email'],
    ['SendGrid', 'https://api.sendgrid.com/v3/mail/send'],
    ['Mailgun', 'https://api.mailgun.net/v3/mg.example.com/messages.mime'],
  ])('%s has its own URL if `baseUrl` is empty', async (name, url) => {
    const fetch = vi.spyOn(globalThis, 'fetch').mockResolvedValue(new Response())
    onTestFinished(() => fetch.mockRestore())
    await boot(PROVIDERS[name].transport(''))
    await send()
    expect(fetch.mock.calls.map(([called]) => called)).toEqual([url])
  })

  test('a key may end in a line break, and a URL in a slash', async () => {
    const { url } = await provider('Resend')
    await boot(resendTransport({ apiKey: `${KEY}\n`, baseUrl: `${url}/`, timeout: '10' }))
    expect(await send()).toMatchObject({ accepted: [ADA] })
  })

  const baseUrl = 'http://127.0.0.1:1'
  const endpoint = baseUrl
  test.each([
    [resendTransport({ apiKey: undefined, baseUrl }), 'needs an `apiKey`'],
    [resendTransport({ apiKey: 'sec\nret', baseUrl }), 'is not a key'],
    [resendTransport({ apiKey: KEY, baseUrl: '127.0.0.1:1' }), '`baseUrl` of resendTransport()'],
    [resendTransport({ apiKey: KEY, baseUrl: 'http://me:secret@127.0.0.1:1' }), 'no user, password'],
    [resendTransport({ apiKey: KEY, baseUrl, timeout: 0 }), '`timeout`'],
    [mailgunTransport({ apiKey: KEY, baseUrl, domain: '' }), '`domain`'],
    [mailgunTransport({ apiKey: KEY, baseUrl, domain: '../v4/domains' }), '`domain`'],
    [sesTransport({ ...SES, endpoint, credentials: { secretAccessKey: 'secret' } }), 'needs both'],
    [sesTransport({ client: {} }), 'not an SESv2Client'],
    [sesTransport({ client: { send() {} }, region: 'eu-west-1' }), 'both `client` and `region`'],
  ])('a wrong one is named, and its value is not shown: %#', async (transport, words) => {
    await boot(transport)
    const { code, message } = await failure(send())
    expect([code, message]).toEqual(['E_CONFIG_INVALID', expect.stringContaining(words)])
    expect(message).not.toMatch(/sec\n?ret\b/)
  })

  test('an unknown one gets a warning', async () => {
    const entries = captureLog()
    await bootProvider('Postmark', [], { messagestream: 'a' })
    expect(entries).toMatchObject([{ level: 'warn', message: expect.stringContaining('messageStream') }])
  })
})

describe('SES', () => {
  const blank = { region: '', credentials: { accessKeyId: '', secretAccessKey: undefined } }

  test('forwards bounces to the return path', async () => {
    const { requests } = await bootProvider('SES')
    await send({ returnPath: 'bounces@example.com' })
    expect(requests[0].json.FeedbackForwardingEmailAddress).toBe('bounces@example.com')
  })

  test("takes the SDK's own settings in place of empty ones", async () => {
    vi.stubEnv('AWS_REGION', 'eu-west-1')
    vi.stubEnv('AWS_ACCESS_KEY_ID', 'AKIDTEST')
    vi.stubEnv('AWS_SECRET_ACCESS_KEY', KEY)
    await bootProvider('SES', [], blank)
    expect(await send()).toMatchObject({ accepted: [ADA] })
  })

  test.each([
    [{ region: undefined }, 'E_MAIL_FAILED', 'Region is missing'],
    [{ credentials: undefined }, 'E_MAIL_AUTH', 'has no credentials'],
  ])('says what it cannot find: %o', async (options, code, words) => {
    await bootProvider('SES', [], options)
    expect(await failure(send())).toMatchObject({ code, message: expect.stringContaining(words) })
  })

  test('uses a client that it is given, and leaves it open', async () => {
    const { url, copies } = await provider('SES')
    const client = new SESv2Client({ ...structuredClone(SES), endpoint: url })
    const destroy = vi.spyOn(client, 'destroy')
    const app = await boot(sesTransport({ client }))
    await send()
    await app.shutdown()
    expect([copies.length, destroy.mock.calls.length]).toEqual([1, 0])
    client.destroy()
  })
})
