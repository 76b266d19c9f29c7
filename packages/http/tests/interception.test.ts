import { once } from 'node:events'
import http, { Agent, get } from 'node:http'
import https from 'node:https'
import { connect, type AddressInfo } from 'node:net'
import os from 'node:os'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import tls from 'node:tls'
import { isolate } from '@facade/core/testing'
import { Http } from '@facade/http'
import axios from 'axios'
import got from 'got'
import createProxyAgent from 'https-proxy-agent'
import ky from 'ky'
import Stripe from 'stripe'
import supertest from 'supertest'
import { runScript, selfSignedCertificate } from 'test-servers'
import undici from 'undici'
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { FakeBackend } from '../src/fake/backend.ts'
import { fetchWithoutUndici } from '../src/interception/fetch.ts'
import { failureOf, nodeRequest, startServer, useServer } from './helpers.ts'

const trap = useServer()
afterAll(() => expect(trap.connections).toBe(0))

const earlierFetch = fetch
const { addRequest } = Agent.prototype as any
const earlierGet = https.get
const agent = new Agent({ keepAlive: true, maxSockets: 2 })
const secure = (url: string) => url.replace('http:', 'https:')
const post = (body: string) => ({ method: 'POST', body }) as const
const textOf = async (response: Promise<{ text(): Promise<string> }>) => (await response).text()
const viaNode = async (...args: Parameters<typeof nodeRequest>) => (await nodeRequest(...args)).text

const stripeAt = (options = {}) =>
  new Stripe('sk_test_abcdefgh', { host: 'api.test', port: trap.port, telemetry: false, ...options })

/** Each posts a text, and gives that of the response. */
const clients: Record<string, (url: string, body: string) => Promise<string>> = {
  Http: (url, body) => textOf(Http.post(url, { body })),
  fetch: (url, body) => textOf(fetch(url, post(body))),
  'a fetch that was taken earlier': (url, body) => textOf(earlierFetch(url, post(body))),
  ky: (url, body) => ky(url, post(body)).text(),
  'undici.request': async (url, body) => (await undici.request(url, post(body))).body.text(),
  'undici.fetch': (url, body) => textOf(undici.fetch(url, post(body))),
  'node:http': (url, body) => viaNode(url, { method: 'POST' }, body),
  'node:https': (url, body) => viaNode(secure(url), { method: 'POST' }, body),
  'a keep-alive agent': (url, body) => viaNode(url, { method: 'POST', agent }, body),
  'no agent': (url, body) =>
    viaNode(url, { method: 'POST', createConnection: () => connect(trap.port, '127.0.0.1') }, body),
  "an agent that is not Node's": (url, body) =>
    viaNode(secure(url), { method: 'POST', agent: createProxyAgent(trap.url) }, body),
  axios: async (url, body) => (await axios.post(url, body, { responseType: 'text' })).data,
  'axios through a proxy': async (url, body) =>
    (
      await axios.post(url, body, {
        responseType: 'text',
        proxy: { protocol: 'http', host: '127.0.0.1', port: trap.port },
      })
    ).data,
  got: (url, body) => got.post(secure(url), { body }).text(),
}

describe.each(Object.entries(clients))('%s', (_, send) => {
  test('gets the reply, and is recorded', async () => {
    const large = 'é'.repeat(200_000)
    Http.fake({ [`POST api.test:${trap.port}/a?b=1`]: ({ text }) => ({ body: `${text}!` }) })
    expect(await send(`${trap.remote}/a?b=1`, large)).toBe(`${large}!`)
    Http.assertSent('*/a', ({ text, query }) => text === large && query.b === '1')
    Http.assertSentCount(1)
  })

  test('fails a negative assertion while its reply is still to come', async () => {
    Http.fake({ '*': { delay: '20ms' } })
    const sending = send(trap.remote, 'a')
    await vi.waitFor(() => expect(() => Http.assertNothingSent()).toThrow(/under way|not to be/), {
      interval: 1,
    })
    await sending
  })

  test('is stopped if it strays, and fails the test', async () => {
    let thrown: any
    const run = isolate(async () => {
      Http.fake({ '*/other': {} })
      thrown = await failureOf(send(`${trap.remote}/a`, 'a'))
    })
    await expect(run).rejects.toMatchObject({ code: 'E_STRAY_CALL' })
    expect(`${thrown.message} ${thrown.cause?.message}`).toContain('Http.fake() stopped POST')
  })

  test('can have its connection refused', async () => {
    Http.fake({ '*': { error: 'connection' } })
    const error = await failureOf(send(trap.remote, 'a'))
    expect([error.code, error.cause?.code, error.cause?.cause?.code]).toContain('ECONNREFUSED')
  })

  test('works under fake timers', async () => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    Http.fake({ '*': { body: 'fake' } })
    expect(await send(trap.remote, 'a')).toBe('fake')
  })
})

test('200 tests at once that fake one URL each get their own reply and their own records', async () => {
  const senders = Object.values(clients)
  const everyoneHasFaked = Promise.withResolvers<void>()
  const tests = Array.from({ length: 200 }, (_, id) =>
    isolate(async () => {
      Http.fake({ '*/shared': { body: `for ${id}`, delay: `${id % 7}ms` } })
      await everyoneHasFaked.promise
      for (const send of [senders[id % senders.length]!, clients['a keep-alive agent']!])
        expect(await send(`${trap.remote}/shared`, `from ${id}`)).toBe(`for ${id}`)
      expect(Http.sent().map(({ text }) => text)).toEqual([`from ${id}`, `from ${id}`])
    }),
  )
  everyoneHasFaked.resolve()
  await Promise.all(tests)
})

test('a connection that is kept alive from before the fake is not used under it, and is used again after it', async () => {
  const server = await startServer()
  const both = async () => [
    await viaNode(server.remote, { agent }),
    await textOf(earlierFetch(server.remote)),
  ]
  expect(await both()).toEqual(['real', 'real'])
  expect(await isolate(() => (Http.fake({ '*': { body: 'fake' } }), both()))).toEqual(['fake', 'fake'])
  expect(await both()).toEqual(['real', 'real'])
  expect(server.requests).toHaveLength(4)
})

test('a test with no fake reaches the real server while another has one', async () => {
  const { remote } = await startServer()
  const faking = isolate(() => (Http.fake({ '*': { body: 'fake', delay: '20ms' } }), viaNode(remote)))
  expect(await Promise.all([faking, isolate(() => viaNode(remote))])).toEqual(['fake', 'real'])
})

test('supertest reaches the application, whose own requests are faked', async () => {
  Http.fake({ '*': { body: 'fake' } })
  const app = http.createServer(
    (_, response) => void textOf(fetch(trap.remote)).then((text) => response.end(text)),
  )
  await supertest(app).get('/').expect(200, 'fake')
  Http.assertSentCount(1)
})

describe("Stripe's SDK", () => {
  test.each([
    ['node:https', () => ({})],
    ['fetch', () => ({ httpClient: Stripe.createFetchHttpClient() })],
  ])('is answered over %s, and its form is recorded', async (_, options) => {
    Http.fake({ 'POST */v1/charges': { json: { id: 'ch_1' } } })
    expect(await stripeAt(options()).charges.create({ amount: 1999, currency: 'eur' })).toMatchObject({
      id: 'ch_1',
    })
    Http.assertSent('*/v1/charges', ({ form }) => form.amount === '1999')
    expect(() => Http.assertNothingSent()).toThrow('"authorization":"[hidden]"')
  })

  test('fails the test with a stray request, although it hides the error', async () => {
    const run = isolate(async () => {
      Http.fake({})
      const charging = stripeAt({ maxNetworkRetries: 1 }).charges.create({ amount: 1 })
      await expect(charging).rejects.toBeInstanceOf(Stripe.errors.StripeConnectionError)
    })
    await expect(run).rejects.toThrow(`stopped POST https://api.test:${trap.port}/v1/charges`)
  })
})

describe.each([[{ error: 'timeout' }], [{ delay: '1h' }]] as const)('a reply with %o', (reply) => {
  const timeout = 'delay' in reply ? 50 : 3_600_000

  test.each([
    ['fetch', () => fetch(trap.remote, { signal: AbortSignal.timeout(timeout) }), { name: 'TimeoutError' }],
    ['Http', () => Http.get(trap.remote, { timeout: `${timeout}ms` }), { code: 'E_HTTP_TIMEOUT' }],
    [
      'undici',
      () => undici.request(trap.remote, { headersTimeout: timeout }),
      { name: 'HeadersTimeoutError', code: 'UND_ERR_HEADERS_TIMEOUT' },
    ],
    ['axios', () => axios.get(trap.remote, { timeout }), { code: 'ECONNABORTED' }],
    [
      'got',
      () => got(trap.remote, { timeout: { request: timeout }, retry: { limit: 0 } }),
      { code: 'ETIMEDOUT' },
    ],
    [
      'Stripe',
      () => stripeAt({ timeout, maxNetworkRetries: 0 }).charges.list(),
      { message: expect.stringContaining('timeout') },
    ],
  ])('is a time-out to %s', async (_, send, expected) => {
    Http.fake({ '*': reply })
    await expect(send()).rejects.toMatchObject(expected)
  })
})

describe.each<[string, () => Promise<Readable>]>([
  ['node:http', async () => (await once(get(trap.remote), 'response'))[0]],
  ['undici', async () => (await undici.request(trap.remote)).body],
])('a streamed reply to %s', (_, open) => {
  test('has its headers before its first chunk, and is cancelled when the client leaves', async () => {
    const cancel = vi.fn()
    Http.fake({ '*': () => new Response(new ReadableStream({ cancel })) })
    const body = await open()
    body.on('error', () => {}).destroy()
    await vi.waitFor(() => expect(cancel).toHaveBeenCalled())
  })

  test('leaves the client time to stop it, if it has no end', async () => {
    let pulls = 0
    const endless = new ReadableStream({
      pull: (stream) => (++pulls < 10_000 ? stream.enqueue(new Uint8Array(1)) : stream.close()),
    })
    Http.fake({ '*': () => new Response(endless) })
    const body = await open()
    await new Promise((resolve) => setImmediate(resolve))
    body.on('error', () => {}).destroy()
    expect(pulls).toBeLessThan(100)
  })
})

test('undici gets each cookie', async () => {
  const headers = new Headers([
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
  ])
  Http.fake({ '*': { headers } })
  expect((await undici.request(trap.remote)).headers['set-cookie']).toEqual(['a=1', 'b=2'])
})

test("a fake does not make a test's stub on another of Node's modules last", async () => {
  await isolate(() => Http.fake())
  const stub = vi.spyOn(os, 'hostname')
  Http.fake()
  stub.mockRestore()
  expect((await import('node:os')).hostname).toBe(os.hostname)
})

describe('node:http', () => {
  test("is faked with a global agent that is not Node's", async () => {
    const { globalAgent } = https
    onTestFinished(() => void (https.globalAgent = globalAgent))
    https.globalAgent = createProxyAgent(trap.url) as any
    Http.fake({ '*': { body: 'fake' } })
    expect(await viaNode(secure(trap.remote))).toBe('fake')
  })

  test('is faked with such an agent in a function that was taken earlier', async () => {
    Http.fake({ '*': { body: 'fake' } })
    const request = earlierGet(secure(trap.remote), { agent: createProxyAgent(trap.url) })
    expect(await text((await once(request, 'response'))[0])).toBe('fake')
  })

  test('has the status, the headers and each cookie, through an import by name', async () => {
    const headers = new Headers([
      ['set-cookie', 'a=1'],
      ['set-cookie', 'b=2'],
    ])
    Http.fake({ '*': { status: 404, headers, body: 'gone' } })
    const [response] = await once(get(trap.remote), 'response')
    expect(response).toMatchObject({
      statusCode: 404,
      statusMessage: 'Not Found',
      headers: { 'set-cookie': ['a=1', 'b=2'] },
    })
    expect(await text(response)).toBe('gone')
  })

  test('takes a piped body that waits for 100 Continue', async () => {
    Http.fake()
    const request = http.request(trap.remote, { method: 'PUT', headers: { expect: '100-continue' } })
    request.on('continue', () => Readable.from(['a', 'b']).pipe(request))
    await once(request, 'response')
    expect(Http.sent()).toMatchObject([{ text: 'ab' }])
  })

  test('leaves no timer behind for a response that nobody reads', async () => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    Http.fake({ '*': { body: 'unread' } })
    await once(get(trap.remote, { timeout: 3_600_000 }), 'response')
    await vi.waitFor(() => expect(vi.getTimerCount()).toBe(0))
  })

  test('gets no body for HEAD', async () => {
    Http.fake({ '*': { body: 'body' } })
    expect(await viaNode(trap.remote, { method: 'HEAD' })).toBe('')
  })

  test('lets axios follow a redirect', async () => {
    Http.fake({ '*/a': { status: 302, headers: { location: '/b' } }, '*/b': { json: [1] } })
    expect((await axios.get(`${trap.remote}/a`)).data).toEqual([1])
  })
})

describe('an undici dispatcher', () => {
  test('that is global and composed is answered, and retries', async () => {
    const before = undici.getGlobalDispatcher()
    onTestFinished(() => undici.setGlobalDispatcher(before))
    Http.fake({ '*': [{ status: 503 }, { body: 'one' }, { error: 'reset' }, { body: 'two' }] })
    undici.setGlobalDispatcher(new undici.Agent().compose(undici.interceptors.retry({ minTimeout: 1 })))
    expect(await textOf(fetch(trap.remote))).toBe('one')
    expect(await (await undici.request(trap.remote)).body.text()).toBe('two')
    Http.assertSentCount(4)
  })

  test('keeps its limits', async () => {
    Http.fake({ '*': { body: 'too long' } })
    const dispatcher = new undici.Agent({ maxResponseSize: 2 })
    const reading = undici.request(trap.remote, { dispatcher }).then(({ body }) => body.text())
    await expect(reading).rejects.toMatchObject({ code: 'UND_ERR_RES_EXCEEDED_MAX_SIZE' })
    await dispatcher.close()
    await expect(undici.request(trap.remote, { dispatcher })).rejects.toThrow(/closed|destroyed/)
  })

  test("that is full of another test's real requests still asks the fake of each caller", async () => {
    const { url, requests } = await startServer()
    const pool = new undici.Pool(url, { connections: 1 })
    onTestFinished(() => pool.destroy())
    const get = async () => (await pool.request({ method: 'GET', path: '/' })).body.text()
    await isolate(() => Http.fake())
    const texts = [isolate(get), isolate(get), isolate(() => (Http.fake({ [url]: { body: 'fake' } }), get()))]
    expect(await Promise.all(texts)).toEqual(['real', 'real', 'fake'])
    expect(requests).toHaveLength(2)
  })

  test('whose origin the fake cannot read sends nothing, and fails the test', async () => {
    const { url, requests } = await startServer()
    const client = new undici.Client(url)
    onTestFinished(() => client.destroy())
    // As if undici had renamed its symbols.
    const opaque = new Proxy(client, { ownKeys: () => [] })
    const run = isolate(async () => {
      Http.fake({ [url]: {} })
      await opaque.request({ method: 'GET', path: '/' }).catch(() => {})
    })
    await expect(run).rejects.toMatchObject({ code: 'E_STRAY_CALL' })
    expect(requests).toEqual([])
  })

  test('that was composed over a Client before the first fake sends nothing, and fails the test', async () => {
    const { url, requests } = await startServer()
    const { stdout } = await runScript(new URL('fixtures/early-client.ts', import.meta.url), { args: [url] })
    expect(stdout).toMatch(/^fake\nfake\nHttp.fake\(\) stopped GET .* older than the first fake/)
    expect(requests).toEqual([])
  })
})

describe("a subclass of Node's Agent", () => {
  test('that goes round the wrapped addRequest has its socket closed before it connects', async () => {
    const agent = new Agent()
    Object.assign(agent, { addRequest })
    Http.fake({ [trap.url]: { body: 'fake' } })
    expect(await viaNode(trap.url, { agent })).toBe('fake')
  })

  test('may refuse a request, which is then not recorded', async () => {
    const agent = Object.assign(new Agent(), {
      addRequest: (request: http.ClientRequest) =>
        process.nextTick(() => request.emit('error', new Error('No'))),
    })
    Http.fake()
    await expect(viaNode(trap.remote, { agent })).rejects.toThrow('No')
    await vi.waitFor(() => Http.assertNothingSent())
  })
})

test("another library's wrapper of addRequest, before or after ours, leaves each request routed once", async () => {
  const prototype = Agent.prototype as any
  Http.fake({ '*': [{ body: 'one' }, { body: 'two' }] })
  const ours = prototype.addRequest
  onTestFinished(() => void (prototype.addRequest = ours))
  prototype.addRequest = function (...args: unknown[]) {
    return ours.apply(this, args)
  }
  expect(await viaNode(trap.remote, { agent: new Agent() })).toBe('one')
  expect(
    await Http.fakeFor(() => viaNode(trap.remote, { agent: new Agent() }), { '*': { body: 'new' } }),
  ).toBe('new')
  Http.assertSentCount(1)
})

test("passThrough reaches a TLS server by the client's own agent, dispatcher or connection", async () => {
  const { key, cert: ca } = await selfSignedCertificate()
  const server = https.createServer({ key, cert: ca }, (_, response) => response.end('real'))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const address = { host: '127.0.0.1', port: (server.address() as AddressInfo).port }
  const url = `https://127.0.0.1:${address.port}/a`
  Http.fake({ [url]: { passThrough: true } })
  expect([
    await viaNode(url, { agent: new https.Agent({ ca }) }),
    await viaNode(url, { defaultPort: 443, createConnection: () => tls.connect({ ...address, ca }) }),
    await textOf(Http.get(url, { dispatcher: new undici.Agent({ connect: { ca } }) })),
  ]).toEqual(['real', 'real', 'real'])
  await expect(fetch(url)).rejects.toMatchObject({ cause: { code: 'DEPTH_ZERO_SELF_SIGNED_CERT' } })
  Http.assertSent(url, 4)
})

test('a client with a long time-out gets its own error from a delay and fake timers', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  Http.fake({ '*': { delay: '1h' } })
  const failures = Promise.all([
    failureOf(ky(trap.remote, { retry: 0 })),
    failureOf(got(trap.remote, { timeout: { request: 10_000 }, retry: { limit: 0 } })),
  ])
  await vi.waitFor(() => expect(Http.sent()).toHaveLength(2))
  await vi.advanceTimersByTimeAsync(11_000)
  expect(await failures).toMatchObject([{ name: 'TimeoutError' }, { name: 'TimeoutError', event: 'request' }])
})

test.each([
  ['a fetch', earlierFetch],
  ["another library's fetch", async (url: string) => earlierFetch(await Promise.resolve(url))],
])('%s that nothing awaits is seen at once, and cannot outlive its fake', async (_, given) => {
  vi.stubGlobal('fetch', given)
  onTestFinished(() => void vi.unstubAllGlobals())
  let sending: Promise<Response>
  Http.fakeFor(
    () => {
      sending = fetch(trap.remote)
      expect(() => Http.assertNothingSent()).toThrow('under way')
    },
    { '*': { body: 'fake' } },
  )
  expect(await textOf(sending!)).toBe('fake')
})

test('the stand-in for the fetch of Bun and Deno answers, redirects, fails and passes through', async () => {
  const { url } = await startServer()
  const backend = new FakeBackend({
    '*/a': { status: 307, headers: { location: '/b' } },
    '*/b': ({ text }) => ({ body: text }),
    '*/down': { error: 'connection' },
    [url]: { passThrough: true },
  })
  const send = (to: string, init = {}) =>
    fetchWithoutUndici((...target) => backend.route(...target), earlierFetch, [
      to,
      { ...post('tea'), ...init },
    ])
  const response = await send(`${trap.remote}/a`)
  expect([response.url, response.redirected, await response.text()]).toEqual([
    `${trap.remote}/b`,
    true,
    'tea',
  ])
  await expect(send(`${trap.remote}/a`, { redirect: 'error' })).rejects.toThrow('fetch failed')
  await expect(send(`${trap.remote}/down`)).rejects.toMatchObject({ cause: { code: 'ECONNREFUSED' } })
  expect(await textOf(send(url))).toBe('real')
  expect(backend.entries.size).toBe(5)
})

test("Http passes on a call's dispatcher", async () => {
  const dispatch = vi.fn(() => {
    throw new Error('Not today')
  })
  Http.fake()
  await expect(Http.get(trap.url, { dispatcher: { dispatch } })).rejects.toThrow('Not today')
})
