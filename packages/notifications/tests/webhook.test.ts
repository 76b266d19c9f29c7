import { createHmac } from 'node:crypto'
import { once } from 'node:events'
import { inspect } from 'node:util'
import { preventStrayCalls } from '@facade/core/testing'
import { Notification, webhookChannel, type WebhookChannelOptions } from '@facade/notifications'
import { Webhook } from 'standardwebhooks'
import { describe, expect, test } from 'vitest'
import { boot, failureOf, InvoicePaid, startWebhook, User } from './helpers.ts'

const SECRET = `whsec_${Buffer.from('a key of twenty-four bytes').toString('base64')}`

async function send(options: WebhookChannelOptions, route?: unknown, methods: object = {}) {
  await boot({ hook: webhookChannel(options) })
  await Notification.send(new User(1, { hook: route }), Object.assign(new InvoicePaid('hook'), methods))
}

/** The channel's own error. Whatever went wrong, nothing in the whole error gives the URL away. */
async function errorOf(sending: Promise<unknown>) {
  const error = await failureOf(sending)
  expect(inspect(error, { depth: 20 })).not.toMatch(/s3cr3t|k3yv4l|127\.0\.0\.1|p4ssw/i)
  return error.cause
}

describe('requests', () => {
  test("are JSON posts to the recipient's URL, with no config", async () => {
    const { url, requests } = await startWebhook()
    await boot()
    await Notification.send(new User(1, { webhook: url }), new InvoicePaid('webhook'))
    await Notification.route('webhook', new URL(url)).notify(new InvoicePaid('webhook'))
    const request = { method: 'POST', url: '/hooks/s3cr3t?key=k3yv4l', body: '{"text":"Paid ✓"}' }
    expect(requests).toMatchObject([request, { headers: { 'content-type': 'application/json' } }])
    expect(requests[0]!.headers).not.toHaveProperty('webhook-signature')
  })

  test("prefer a method of the channel's name", async () => {
    const { url, requests } = await startWebhook()
    await send({ url }, undefined, { toHook: () => [1] })
    expect(requests).toMatchObject([{ body: '[1]' }])
  })

  test("carry the channel's headers", async () => {
    const { url, requests } = await startWebhook()
    await send({ url, headers: { 'Content-Type': 'application/x+json', 'X-Unset': undefined } })
    expect(requests[0]!.headers).not.toHaveProperty('x-unset')
    expect(requests).toMatchObject([{ headers: { 'content-type': 'application/x+json' } }])
  })

  test("have a signature that the specification's own library accepts", async () => {
    const { url, requests } = await startWebhook()
    await send({ url, secret: SECRET })
    const { body, headers } = requests[0]!
    expect(new Webhook(SECRET).verify(body, headers)).toEqual({ text: 'Paid ✓' })
    expect(() => new Webhook(SECRET).verify(`${body} `, headers)).toThrow(/signature/)
  })

  test("are signed with a recipient's own secret, if it has one", async () => {
    const { url, requests } = await startWebhook()
    await send({ secret: SECRET }, { url, secret: 'plain' })
    const { body, headers } = requests[0]!
    const signed = `${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`
    expect(headers['webhook-signature']).toBe(
      `v1,${createHmac('sha256', 'plain').update(signed).digest('base64')}`,
    )
  })

  test("turn the URL's user and password into a header", async () => {
    const { url, requests } = await startWebhook((response, { headers }) =>
      response.writeHead(401).end(headers.authorization),
    )
    const error = await errorOf(send({ url: url.replace('//', '//ada:p4ssw%40rd%@') }))
    const credentials = Buffer.from('ada:p4ssw@rd%').toString('base64')
    expect(requests[0]!.headers.authorization).toBe(`Basic ${credentials}`)
    expect(error.message).not.toContain(credentials.slice(0, 8))
  })

  test("do not take the channel's headers to another origin", async () => {
    const [own, other] = [await startWebhook(), await startWebhook()]
    for (const route of [`${own.url}2`, other.url])
      await send({ url: own.url, headers: { 'x-token': 't' } }, route)
    expect([own, other].map(({ requests }) => requests[0]!.headers['x-token'])).toEqual(['t', undefined])
  })

  test('go only to allowedHosts', async () => {
    const [allowed, other] = [await startWebhook(), await startWebhook()]
    const options = { allowedHosts: [allowed.host] }
    await send(options, allowed.url)
    for (const route of [other.url, other.url.replace('//', `//${allowed.host}@`)])
      expect(await errorOf(send(options, route))).toMatchObject({ code: 'E_NOTIFICATION_ROUTE' })
    expect([allowed.requests.length, other.requests.length]).toEqual([1, 0])
  })

  test('are stopped by preventStrayCalls()', async () => {
    const { url, requests } = await startWebhook()
    preventStrayCalls()
    expect((await errorOf(send({ url }))).message).toContain('Notification.fake()')
    expect(requests).toEqual([])
  })
})

describe('responses', () => {
  test.each([
    ...[408, 425, 429, 500, 502, 503, 504].map((status) => [status, true] as const),
    ...[400, 401, 403, 404, 410, 422, 501, 505].map((status) => [status, false] as const),
  ])('%i is a refusal, with retryable %s', async (status, retryable) => {
    const { url } = await startWebhook((response) => response.writeHead(status).end('invalid_payload'))
    const message = expect.stringContaining(`'hook' answered ${status}: 'invalid_payload'`)
    expect(await errorOf(send({ url }))).toMatchObject({
      code: 'E_WEBHOOK_REFUSED',
      status,
      retryable,
      message,
    })
  })

  test.each([301, 302, 307, 308])('a %i is not followed', async (status) => {
    const other = await startWebhook()
    const { url } = await startWebhook((response) =>
      response.writeHead(status, { location: other.url }).end(other.url),
    )
    expect(await errorOf(send({ url }))).toMatchObject({ status, retryable: false })
    expect(other.requests).toEqual([])
  })

  test.each([
    ['as it is', (url: string) => `Cannot POST ${url}`],
    ['percent-encoded, in capitals', (url: string) => encodeURIComponent(url).toUpperCase()],
    ['in JSON', (url: string) => JSON.stringify({ url }).replaceAll('/', '\\/')],
  ])('the URL is redacted from a reply that quotes it %s', async (_, echo) => {
    const { url } = await startWebhook((response) => response.writeHead(404).end(echo(url)))
    expect((await errorOf(send({ url }))).message).toContain('…')
  })

  test.each([200, 500])('an endless body after a %i is not read to its end', async (status) => {
    let closed!: Promise<unknown>
    const { url } = await startWebhook((response) => {
      closed = once(response, 'close')
      const writeMore = () => response.write(Buffer.alloc(1 << 20, 'x'))
      response.writeHead(status).on('drain', writeMore)
      writeMore()
    })
    const outcome = await send({ url, timeout: '1h' }).catch((error) => error)
    expect(outcome?.cause.status ?? 200).toBe(status)
    expect(outcome?.message.length ?? 0).toBeLessThan(500)
    await closed
  })

  test('a success whose body breaks off is a success, so that it is not sent again', async () => {
    const { url } = await startWebhook((response) =>
      response.writeHead(200, { 'content-length': 9 }).write('o', () => response.socket!.end()),
    )
    await expect(send({ url })).resolves.toBeUndefined()
  })

  test('a request that gets no answer ends at the time-out', async () => {
    const { url } = await startWebhook(() => {})
    expect(await errorOf(send({ url, timeout: '50ms' }))).toMatchObject({
      code: 'E_WEBHOOK_TIMEOUT',
      retryable: true,
    })
  })

  test('a refusal whose body never ends is reported at the time-out', async () => {
    const { url } = await startWebhook((response) => response.writeHead(503).write('bu'))
    expect(await errorOf(send({ url, timeout: '500ms' }))).toMatchObject({ retryable: true })
  })

  test('a dropped connection is worth a retry, and the next send works', async () => {
    const hook = await startWebhook((response) =>
      hook.requests.length === 1 ? response.destroy() : response.end(),
    )
    const error = await errorOf(send({ url: hook.url }))
    expect(error).toMatchObject({
      code: 'E_WEBHOOK_UNAVAILABLE',
      retryable: true,
      cause: { code: expect.any(String) },
    })
    await send({ url: hook.url })
    expect(hook.requests).toHaveLength(2)
  })

  test('a refused connection is worth a retry', async () => {
    const { url, stop } = await startWebhook()
    stop()
    expect(await errorOf(send({ url }))).toMatchObject({ retryable: true, cause: { code: 'ECONNREFUSED' } })
  })
})

describe('bad input', () => {
  test.each([
    undefined,
    '',
    '/hooks/s3cr3t',
    'data:,s3cr3t',
    7,
    { href: 's3cr3t' },
    { url: 's3cr3t', secret: '' },
  ])('the route %o is refused', async (route) => {
    expect(await errorOf(send({}, route))).toMatchObject({ code: 'E_NOTIFICATION_ROUTE', retryable: false })
  })

  test.each([
    ['is a string', '{"text":"twice"}'],
    ['JSON cannot hold', { big: 1n }],
    ['has over 1 MiB', { text: 'x'.repeat(1 << 20) }],
  ])('a body that %s is refused', async (_, body) => {
    const { url, requests } = await startWebhook()
    const error = await errorOf(send({ url }, undefined, { toWebhook: () => body }))
    expect([error.code, requests]).toEqual(['E_NOTIFICATION_INVALID', []])
  })

  test.each([
    { url: 'hooks/s3cr3t' },
    { secret: '' },
    { secret: 'whsec_s3cr3t!' },
    { timeout: 0 },
    { headers: { authorization: 's3cr3t\r\nx: y' } },
    { headers: { 'Bearer s3cr3t': '' } },
    { headers: { 'Webhook-Id': '1' } },
    { allowedHosts: ['*.example.com'] },
  ])('the options %j are refused, and not shown', (options) => {
    const message = expect.not.stringContaining('s3cr3t')
    expect(() => webhookChannel(options)).toThrow(
      expect.objectContaining({ code: 'E_CONFIG_INVALID', message }),
    )
  })
})
