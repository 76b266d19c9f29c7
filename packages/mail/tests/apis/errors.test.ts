import { inspect } from 'node:util'
import { freezeTime, preventStrayCalls, travelTo } from '@facade/core/testing'
import { failoverTransport } from '@facade/mail'
import { freePort, waitFor } from 'test-servers'
import { describe, expect, test } from 'vitest'
import { ADA, BOB, boot, captureLog, failure, FROM, send } from '../helpers.ts'
import { bootProvider, HANG_UP, KEY, NAMES, provider, PROVIDERS, SES, SILENCE } from './providers.ts'

const NOW = '2030-01-01T00:00:00Z'

const resend = (status, name, message, headers) => ({
  status,
  headers,
  body: { statusCode: status, name, message },
})
const postmark = (status, ErrorCode, Message) => ({ status, body: { ErrorCode, Message } })
const sendgrid = (status, message, field = null, headers = {}) => ({
  status,
  headers,
  body: { errors: [{ message, field }] },
})
const mailgun = (status, message) => ({ status, body: { message } })
const ses = (status, type, message) => ({ status, headers: { 'x-amzn-errortype': type }, body: { message } })
const notVerified = (address) =>
  ses(
    400,
    'MessageRejected',
    `Email address is not verified. The following identities failed the check in region EU-WEST-1: ${address}`,
  )

const error = (code, retryable, words, more) => ({
  code,
  retryable,
  kind: undefined,
  message: expect.stringContaining(words),
  ...more,
})
const BAD_KEY = error('E_MAIL_AUTH', false, 'refused the key')
const SENDER = error('E_MAIL_REFUSED', false, 'refused the sender', { kind: 'sender' })
const RECIPIENT = error('E_MAIL_REFUSED', false, 'refused a recipient', { kind: 'recipient' })
const ADA_REFUSED = { ...RECIPIENT, refusals: [{ address: ADA, retryable: false }] }
const TOO_LARGE = error('E_MAIL_REFUSED', false, 'too large', { kind: 'size' })
const INVALID = error('E_MAIL_REFUSED', false, 'refused the mail (')
const TRANSIENT = error('E_MAIL_REFUSED', true, 'for now')
const QUOTA = error('E_MAIL_REFUSED', true, 'quota is used up', { kind: 'quota' })
const OUTAGE = error('E_MAIL_UNAVAILABLE', true, 'is unavailable')
const rate = (retryAfter) => error('E_MAIL_REFUSED', true, 'rate limiting', { kind: 'rate', retryAfter })

// prettier-ignore
const ANSWERS = {
  Resend: [
    [resend(401, 'validation_error', 'API key is invalid'), BAD_KEY],
    [resend(400, 'validation_error', 'API key is invalid'), BAD_KEY],
    [resend(403, 'invalid_api_key', 'API key is invalid.'), BAD_KEY],
    [resend(403, 'validation_error', 'The example.com domain is not verified.'), SENDER],
    [resend(403, 'validation_error', `You can only send testing emails to your own email address (${ADA}).`), SENDER],
    [resend(422, 'validation_error', 'Invalid `to` field.'), RECIPIENT],
    [resend(409, 'concurrent_idempotent_requests', 'The original request is still in progress.'), TRANSIENT],
    [resend(409, 'invalid_idempotent_request', 'Another payload.'), INVALID],
    [resend(429, 'rate_limit_exceeded', 'Too many requests.', { 'retry-after': '7' }), rate(7)],
    [resend(429, 'daily_quota_exceeded', 'You have reached your daily email quota.'), QUOTA],
    [resend(429, 'monthly_quota_exceeded', 'You have reached your monthly email quota.'), QUOTA],
    [resend(500, 'application_error', 'An unexpected error occurred.'), OUTAGE],
  ],
  Postmark: [
    [postmark(401, 10, 'Request does not contain a valid Server token.'), BAD_KEY],
    [postmark(422, 400, "The 'From' address you supplied is not a Sender Signature on your account."), SENDER],
    [postmark(422, 300, "Invalid 'From' address: 'shop'."), SENDER],
    [postmark(422, 401, 'Sender signature not confirmed.'), SENDER],
    [postmark(422, 406, `Found inactive addresses: ${ADA}. Inactive recipients are ones that bounced.`), ADA_REFUSED],
    [postmark(422, 300, `Invalid 'To' address: '${ADA}'.`), ADA_REFUSED],
    [postmark(422, 1235, "The 'MessageStream' provided does not exist on this server."), INVALID],
    [postmark(200, 412, 'Your account is pending approval.'), INVALID],
    [postmark(422, 405, 'You have run out of credits.'), QUOTA],
    [postmark(429, 0, 'Rate limit exceeded.'), rate(undefined)],
    [postmark(503, 100, 'The API is offline for maintenance.'), OUTAGE],
  ],
  SendGrid: [
    [sendgrid(401, 'The provided authorization grant is invalid, expired, or revoked'), BAD_KEY],
    [sendgrid(403, 'The from address does not match a verified Sender Identity.', 'from'), SENDER],
    [sendgrid(400, 'Does not contain a valid address.', 'personalizations.0.to.0.email'), ADA_REFUSED],
    [sendgrid(400, 'The attachment content is required.', 'attachments.0.content'), INVALID],
    [sendgrid(401, 'Maximum credits exceeded'), QUOTA],
    [sendgrid(429, 'too many requests', null, { 'x-ratelimit-reset': Date.parse(NOW) / 1000 + 40 }), rate(40)],
    [sendgrid(500, 'Internal error', null, { 'x-ratelimit-reset': Date.parse(NOW) / 1000 + 40 }), { ...OUTAGE, retryAfter: undefined }],
  ],
  Mailgun: [
    [{ status: 401, body: 'Forbidden' }, BAD_KEY],
    [mailgun(403, 'Domain mg.example.com is not allowed to send: The domain is unverified.'), SENDER],
    [mailgun(404, 'Domain not found: mg.example.com'), SENDER],
    [mailgun(403, 'Domain x is not allowed to send: Please add the address to authorized recipients.'), RECIPIENT],
    [mailgun(400, 'to parameter is not a valid address. please check documentation'), RECIPIENT],
    [mailgun(400, 'Message size exceeds the limit of 25MB'), TOO_LARGE],
    [mailgun(420, 'Domain x is not allowed to send: recipient limit exceeded, try again after Tue, 01 Jan 2030 00:00:31 UTC'), rate(31)],
    [mailgun(429, 'Domain x is not allowed to send: daily request limit (100) exceeded, try again after Tue, 01 Jan 2030 01:00:00 UTC'), { ...QUOTA, retryAfter: 3600 }],
  ],
  SES: [
    [ses(403, 'UnrecognizedClientException', 'The security token included in the request is invalid.'), BAD_KEY],
    [ses(403, 'ExpiredTokenException', 'The security token is expired'), error('E_MAIL_AUTH', true, 'for now')],
    [notVerified(`${ADA}, ${FROM}`), SENDER],
    [ses(400, 'MailFromDomainNotVerifiedException', 'Not verified'), SENDER],
    [notVerified(ADA), ADA_REFUSED],
    [ses(400, 'BadRequestException', "Message length is more than 41943040 bytes long: '50000000'."), TOO_LARGE],
    [ses(400, 'MessageRejected', 'Email contains a virus.'), INVALID],
    [ses(404, 'NotFoundException', 'Configuration set <a> does not exist.'), INVALID],
    [ses(429, 'TooManyRequestsException', 'Daily message quota exceeded.'), QUOTA],
    [ses(400, 'SendingPausedException', 'Sending is paused.'), TRANSIENT],
  ],
}

/** As a proxy or a load balancer answers. */
const PAGES = [
  [413, TOO_LARGE],
  [503, OUTAGE],
  [504, error('E_MAIL_UNCONFIRMED', true, 'may still go out')],
  [404, error('E_MAIL_REFUSED', false, 'Check the URL')],
].map(([status, expected]) => [{ status, body: '<html>No</html>' }, expected])

describe.each(NAMES)('%s', (name) => {
  test.each([...ANSWERS[name], ...PAGES])('sorts %j', async (answer, expected) => {
    freezeTime()
    travelTo(new Date(NOW))
    const { requests } = await bootProvider(name, [answer])
    expect(await failure(send())).toMatchObject({ ...expected, responseCode: answer.status })
    expect(requests).toHaveLength(1)
  })

  test('is unavailable if nothing listens', async () => {
    await boot(PROVIDERS[name].transport(`http://127.0.0.1:${await freePort()}`))
    expect(await failure(send())).toMatchObject(error('E_MAIL_UNAVAILABLE', true, 'ECONNREFUSED'))
  })

  test('has a TLS error if the server does not speak it', async () => {
    const { url } = await provider(name)
    await boot(PROVIDERS[name].transport(url.replace('http:', 'https:')))
    expect(await failure(send())).toMatchObject({ code: 'E_MAIL_TLS', retryable: false })
  })

  test('does not send again after a lost answer', async () => {
    const { requests } = await bootProvider(name, [HANG_UP])
    expect(await failure(send())).toMatchObject({ code: 'E_MAIL_UNCONFIRMED', retryable: true })
    expect(requests).toHaveLength(1)
  })

  test('gives up after its timeout', async () => {
    await bootProvider(name, [SILENCE], { timeout: '50ms' })
    expect(await failure(send())).toMatchObject(error('E_MAIL_UNCONFIRMED', true, '50 ms'))
  })

  test('is cut off when the shutdown has waited long enough', async () => {
    captureLog()
    const { app, requests } = await bootProvider(name, [SILENCE], {}, { shutdownTimeout: '10ms' })
    const sending = failure(send())
    await waitFor(() => requests.length === 1)
    await app.shutdown()
    expect(await sending).toMatchObject(error('E_MAIL_UNCONFIRMED', true, 'cancelled'))
  })

  test.each(['<html>Welcome</html>', '{"status":"ok"}'])(
    'does not take %s for an accepted mail',
    async (body) => {
      await bootProvider(name, [{ status: 200, body }])
      expect(await failure(send())).toMatchObject({ code: 'E_MAIL_UNCONFIRMED' })
    },
  )

  test('follows no redirect', async () => {
    const other = await provider(name)
    await bootProvider(name, [{ status: 307, headers: { location: other.url } }])
    expect(await failure(send())).toMatchObject(error('E_MAIL_REFUSED', false, 'Redirects'))
    expect(other.requests).toEqual([])
  })

  test('shows no secret that an answer quotes', async () => {
    const basic = btoa(`api:${KEY}`)
    const token = 'session-token-0123'
    const [answer, options] =
      name === 'SES'
        ? [
            ses(
              403,
              'InvalidSignatureException',
              `The signature does not match.\n\nx-amz-security-token:${token}`,
            ),
            { credentials: { ...SES.credentials, sessionToken: token } },
          ]
        : [{ status: 401, body: `Unknown: ${KEY} ${name === 'Mailgun' ? basic : ''}` }]
    await bootProvider(name, [answer], options)
    const shown = inspect(await failure(send()), { depth: 10, showHidden: true })
    expect(shown).toContain('refused the key')
    for (const secret of [KEY, basic, token]) expect(shown).not.toContain(secret)
  })

  test('is stopped by preventStrayCalls()', async () => {
    const { requests } = await bootProvider(name)
    preventStrayCalls()
    expect(await failure(send())).toMatchObject({
      code: 'E_STRAY_CALL',
      message: expect.stringContaining(name),
    })
    expect(requests).toEqual([])
  })
})

test("the cause of an error of SES does not lead to the request's session token", async () => {
  const credentials = { ...SES.credentials, sessionToken: 'session-token-0123' }
  await bootProvider('SES', [ses(400, 'MessageRejected', 'Email contains a virus.')], { credentials })
  const failed = await failure(send())
  expect(failed.cause.name).toBe('MessageRejected')
  expect(inspect(failed, { depth: 10, showHidden: true }).includes(credentials.sessionToken)).toBe(false)
})

test.each(['Resend', 'Postmark', 'Mailgun'])(
  "%s sorts a gateway's JSON by its status, whatever its fields hold",
  async (name) => {
    await bootProvider(name, [{ status: 401, body: { name: null, message: ['No'], Message: null } }])
    expect(await failure(send())).toMatchObject(BAD_KEY)
  },
)

describe('one refused recipient', () => {
  test('after another is in the error, until nobody is left', async () => {
    const invalid = (address) => postmark(422, 300, `Invalid 'To' address: '${address}'.`)
    await bootProvider('Postmark', [invalid(ADA), invalid(BOB)])
    const { kind, refusals } = await failure(send({ to: [ADA, BOB, 'josé@example.com'] }))
    expect([kind, refusals.map(({ address }) => address)]).toEqual([
      'recipient',
      [ADA, BOB, 'josé@example.com'],
    ])
  })

  test('who has a copy of their own is known without being named', async () => {
    const { recipients } = await bootProvider('Resend', [
      resend(422, 'validation_error', 'Invalid `to` field.'),
    ])
    expect(await send({ to: [], bcc: [BOB, ADA] })).toMatchObject({ accepted: [ADA], rejected: [BOB] })
    expect(recipients()).toEqual([[ADA]])
  })

  test.each([
    ['Postmark', postmark(422, 300, `Error parsing 'Cc': Illegal email domain in address '${BOB}'.`)],
    ['SendGrid', sendgrid(400, 'Does not contain a valid address.', 'personalizations.0.cc.0.email')],
    ['SES', notVerified(BOB)],
  ])('does not keep the mail from the others on %s', async (name, answer) => {
    const { recipients } = await bootProvider(name, [answer])
    expect(await send({ cc: BOB })).toMatchObject({
      accepted: [ADA],
      rejected: [BOB],
      serverMessageId: 'id-2',
    })
    expect(recipients()).toEqual([[ADA]])
  })

  test.each([
    [200, 0],
    [422, 406],
  ])('is reported when Postmark has sent to the others, under a %i', async (status, code) => {
    const answer = postmark(
      status,
      code,
      `Message OK, but will not deliver to these inactive addresses: ${BOB}.`,
    )
    const { requests } = await bootProvider('Postmark', [answer])
    const to = ['x' + BOB, 'Bob@example.com']
    expect(await send({ to })).toMatchObject({ accepted: [to[0]], rejected: [to[1]] })
    expect(requests).toHaveLength(1)
  })
})

describe('a limit on requests in a second', () => {
  const limited = resend(429, 'rate_limit_exceeded', 'Too many requests.', { 'retry-after': '0.01' })

  test.each([
    ['Resend', [limited, limited]],
    ['SES', [ses(429, 'TooManyRequestsException', 'Maximum sending rate exceeded.')]],
  ])('is waited out on %s', async (name, script) => {
    const { recipients } = await bootProvider(name, script)
    expect(await send()).toMatchObject({ serverMessageId: `id-${script.length + 1}` })
    expect(recipients()).toEqual([[ADA]])
  })

  test('is an error once it has outlasted five pauses', async () => {
    const { requests } = await bootProvider('Resend', Array(9).fill(limited))
    expect(await failure(send())).toMatchObject(rate(0.01))
    expect(requests).toHaveLength(6)
  })
})

describe('failover', () => {
  test("goes through all five, and gives the last one's id", async () => {
    captureLog()
    const servers = await Promise.all(
      NAMES.map((name, index) => provider(name, index < 4 ? [{ status: [401, 429, 503, 413][index] }] : [])),
    )
    await boot(failoverTransport(servers.map((server) => server.transport())))
    expect(await send()).toMatchObject({ accepted: [ADA], serverMessageId: 'id-1' })
    expect(servers.map(({ requests, copies }) => [requests.length, copies.length]).join(' ')).toBe(
      '1,0 1,0 1,0 1,0 1,1',
    )
  })

  test.each([
    [401, 3600],
    [503, undefined],
  ])("keeps a provider's wait only if the other cannot recover sooner: %i", async (status, retryAfter) => {
    captureLog()
    const first = await provider('Resend', [{ status: 429, headers: { 'retry-after': '3600' } }])
    const second = await provider('Postmark', [{ status }])
    await boot(failoverTransport([first.transport(), second.transport()]))
    expect(await failure(send())).toMatchObject({ retryable: true, kind: 'rate', retryAfter })
  })
})
