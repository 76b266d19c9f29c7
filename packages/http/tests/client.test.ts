import './load-fetch.ts'
import { getEventListeners } from 'node:events'
import { Readable } from 'node:stream'
import { inspect } from 'node:util'
import { Config, FacadeError } from '@facade/core'
import { realTimers } from '@facade/core/support'
import { preventStrayCalls } from '@facade/core/testing'
import { Http, HttpConnectionError, HttpError } from '@facade/http'
import fc from 'fast-check'
import LegacyForm from 'form-data'
import { Blob as OtherBlob } from 'node-fetch'
import { waitFor } from 'test-servers'
import undici from 'undici'
import undici6 from 'undici-6'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { boot, failureOf, inTurn, SECRET, startProxy, startServer } from './helpers.ts'

const everythingIn = (error: unknown) => inspect(error, { depth: 20 }) + JSON.stringify(error)

describe('a request', () => {
  let warnings: string[]
  beforeEach(async () => void (warnings = await boot()))

  test.each(['get', 'head', 'post', 'put', 'patch', 'delete'] as const)(
    '%s gives a web Response',
    async (method) => {
      const { url, requests } = await startServer()
      const response = await Http[method](`${url}/a`, { headers: { 'X-Count': 1, 'x-none': undefined } })
      expect(response).toBeInstanceOf(Response)
      expect([response.url, await response.text()]).toEqual([`${url}/a`, method === 'head' ? '' : 'real'])
      expect(requests).toMatchObject([{ method: method.toUpperCase(), headers: { 'x-count': '1' } }])
      expect(requests[0]!.headers).not.toHaveProperty('x-none')
    },
  )

  test('can have any method', async () => {
    const { url, requests } = await startServer()
    await Http.send('options', new URL(url), { headers: new Headers({ a: 'b' }) })
    expect(requests).toMatchObject([{ method: 'OPTIONS', headers: { a: 'b' } }])
  })

  test.each([
    [{ json: { a: 'é' } }, '{"a":"é"}', 'application/json'],
    [{ json: null }, 'null', 'application/json'],
    [{ json: 0, headers: { 'Content-Type': 'application/x+json' } }, '0', 'application/x+json'],
    [{ form: { a: ['b c', '&'] } }, 'a=b+c&a=%26', 'application/x-www-form-urlencoded'],
    [{ body: 'text' }, 'text', 'text/plain;charset=UTF-8'],
    [{ body: Buffer.from('bytes') }, 'bytes', undefined],
    [{ body: Readable.from([Buffer.from('stream')]) }, 'stream', undefined],
    [{ body: new Blob(['web']).stream() }, 'web', undefined],
    [{ body: new Blob(['blob'], { type: 'a/b' }) }, 'blob', 'a/b'],
    [{ body: new OtherBlob(['other'], { type: 'a/b' }) }, 'other', 'a/b'],
    [{ body: new URLSearchParams('a=1') }, 'a=1', 'application/x-www-form-urlencoded;charset=UTF-8'],
    [{ body: { toString: () => '<a/>' } as any }, '<a/>', 'text/plain;charset=UTF-8'],
  ])('sends the body %#', async (options, body, type) => {
    const { url, requests } = await startServer()
    await Http.post(url, options)
    expect([requests[0]!.body, requests[0]!.headers['content-type']]).toEqual([body, type])
  })

  test.each<[string, () => any, (form: any) => void, boolean]>([
    [
      "undici's FormData",
      () => new undici.FormData(),
      (form) => form.append('b', new File(['tea'], 'b.txt')),
      true,
    ],
    ['form-data', () => new LegacyForm(), (form) => form.append('b', Buffer.from('tea'), 'b.txt'), true],
    [
      'form-data with a stream',
      () => new LegacyForm(),
      (form) => form.append('b', Readable.from(['tea']), 'b.txt'),
      false,
    ],
  ])('sends %s as a form', async (_, create, addFile, hasLength) => {
    const { url, requests } = await startServer()
    const body = create()
    body.append('a', 'é')
    addFile(body)
    await Http.post(url, { body })
    const { headers, body: sent } = requests[0]!
    const form = await new Response(sent, { headers }).formData()
    expect([form.get('a'), await (form.get('b') as File).text()]).toEqual(['é', 'tea'])
    expect('content-length' in headers).toBe(hasLength)
  })

  test('fails if a stream in a form of form-data does', async () => {
    const body = new LegacyForm()
    body.append(
      'file',
      new Readable({
        read() {
          this.destroy(new Error('No such file'))
        },
      }),
    )
    await expect(Http.post((await startServer()).url, { body })).rejects.toThrow('No such file')
  })

  test("adds a query, and leaves the URL's own as it is written", async () => {
    const { url, requests } = await startServer()
    await Http.get(`${url}/a?s=a%20b~&flag#top`, {
      query: { n: 0, yes: false, ids: [1, 2n], at: new Date(0), no: null, none: undefined, empty: '' },
    })
    expect(requests[0]!.url).toBe(
      '/a?s=a%20b~&flag&n=0&yes=false&ids=1&ids=2&at=1970-01-01T00%3A00%3A00.000Z&empty=',
    )
  })

  test('keeps any query value a value', async () => {
    const { url, requests } = await startServer()
    const texts = fc.string({ unit: fc.constantFrom(...'&=#?/%+ \n\\é😀a'.match(/./gsu)!) })
    const property = fc.asyncProperty(texts, texts, async (name, value) => {
      await Http.get(`${url}/a?first=1`, { query: { [name]: value } })
      const { pathname, searchParams } = new URL(requests.at(-1)!.url!, url)
      expect([pathname, ...searchParams]).toEqual(['/a', ['first', '1'], [name, value]])
    })
    await fc.assert(property, { seed: 1, numRuns: 50 })
  })

  test("sends a URL's user and password as a header", async () => {
    const { port, requests } = await startServer()
    await Http.get(`http://ada:p%40ss%@127.0.0.1:${port}`)
    expect(requests[0]!.headers.authorization).toBe(`Basic ${btoa('ada:p@ss%')}`)
  })

  test.each<[string, any, string]>([
    ['get', { json: {} }, 'has no body'],
    ['post', { json: 1, body: '' }, 'one body'],
    ['post', { body: { key: SECRET } }, 'Give an object as json'],
    [
      'post',
      {
        body: new (class Order {
          key = SECRET
        })(),
      },
      'Give an object as json',
    ],
    ['post', { body: new Map() }, 'Give an object as json'],
    ['post', { body: Object.create(null) }, 'Give an object as json'],
    ['post', { body: Promise.resolve('') }, 'Give an object as json'],
    ['get', { middleware: () => {} }, 'a list of functions'],
    ['get', { retryWhen: [409] }, 'retryWhen is a function'],
    ['post', { json: { big: 1n } }, 'cannot be written'],
    ['post', { json: Promise.resolve() }, 'not a promise'],
    ['get', { query: { filter: { key: SECRET } } }, "'filter' in the query"],
    ['get', { query: { page: NaN } }, "'page' in the query"],
    ['get', { query: `key=${SECRET}` }, 'The query is an object'],
    ['get', { headers: { authorization: `${SECRET}\nx: y` } }, 'one line'],
    ['get', { headers: { [`Bearer ${SECRET}`]: '' } }, 'name of a header'],
    ['get', { timeout: 0 }, 'above zero'],
    ['get', { timeout: 'soon' }, 'not a duration'],
    ['get', { tries: 0 }, 'whole number'],
    ['get', { backoff: -1 }, 'negative'],
    ['get', { redirect: 'error' }, "'follow' or 'manual'"],
    ['get', { signal: new AbortController() }, 'controller.signal'],
  ])('refuses %s with %o, also under the fake', async (method, options, message) => {
    const { url, requests } = await startServer()
    for (const setUp of [() => {}, () => Http.fake({ [url]: {} })]) {
      setUp()
      const error = await failureOf((Http as any)[method](url, options))
      expect(error).toBeInstanceOf(FacadeError)
      expect(error.message).toContain(message)
      expect(everythingIn(error)).not.toContain(SECRET)
    }
    expect(requests).toEqual([])
    Http.assertNothingSent()
  })

  test.each([`/${SECRET}`, `ftp://127.0.0.1/${SECRET}`, `http://[${SECRET}`, undefined])(
    'refuses the URL %s',
    async (url) => {
      const error = await failureOf(Http.get(url!))
      expect(error.code).toBe('E_ARGUMENT_INVALID')
      expect(everythingIn(error)).not.toContain(SECRET)
    },
  )

  test('warns of an unknown option', async () => {
    await Http.get((await startServer()).url, { retries: 2 } as any)
    expect(warnings).toEqual([expect.stringContaining("Did you mean 'tries'?")])
  })

  test('is stopped by preventStrayCalls(), unless it is for loopback', async () => {
    const { url, remote, requests } = await startServer()
    preventStrayCalls()
    await expect(Http.get(remote, { tries: 3 })).rejects.toMatchObject({ code: 'E_STRAY_CALL' })
    await Http.get(url)
    expect(requests).toHaveLength(1)
  })
})

describe('a failure', () => {
  beforeEach(() => boot())
  const withSecrets = (port: number, options = {}) =>
    Http.post(`http://${SECRET}:${SECRET}@127.0.0.1:${port}/${SECRET}`, {
      query: { key: SECRET },
      headers: { 'x-key': SECRET },
      json: SECRET,
      ...options,
    })

  test('with a status has the response, and names only the method and host', async () => {
    const { port } = await startServer((response) =>
      response.writeHead(422, { 'set-cookie': SECRET }).end(SECRET),
    )
    const error = await failureOf(withSecrets(port))
    expect(error).toBeInstanceOf(HttpError)
    expect(error).toMatchObject({ code: 'E_HTTP_STATUS', responseStatus: 422 })
    expect(error.message).toContain(`POST 127.0.0.1:${port} answered 422`)
    expect(everythingIn(error)).not.toContain(SECRET)
    expect(await error.response.text()).toBe(SECRET)
    expect((await withSecrets(port, { throwOnError: false })).status).toBe(422)
  })

  test('with a large body that nobody reads leaves its connection free, and keeps the first MiB', async () => {
    const { url } = await startServer((response, request) =>
      response.writeHead(999).end(Buffer.alloc(Number(request.url!.slice(1)))),
    )
    const dispatcher = new undici.Agent({ connections: 2 })
    onTestFinished(() => dispatcher.destroy())
    const sizes = [300_000, 300_000, 5_000_000, 5_000_000, 1]
    const errors = []
    for (const size of sizes)
      errors.push(await failureOf(Http.get(`${url}/${size}`, { dispatcher, timeout: '20s' })))
    expect(errors[0].response.clone()).toMatchObject({ status: 999, ok: false, url: `${url}/300000` })
    const kept = await Promise.all(
      errors.map(async ({ response }) => (await response.arrayBuffer()).byteLength),
    )
    expect(kept).toEqual([300_000, 300_000, 2 ** 20, 2 ** 20, 1])
  })

  test('with a status is thrown without waiting for its body', async () => {
    const { url } = await startServer((response) => response.writeHead(500).write('start'))
    const { response } = await failureOf(Http.get(url, { timeout: '1s' }))
    await expect(response.text()).rejects.toMatchObject({ code: 'E_HTTP_TIMEOUT' })
  })

  test.each([
    ['refused', undefined, 'E_HTTP_UNAVAILABLE'],
    ['reset', (response: any) => response.destroy(), 'E_HTTP_UNAVAILABLE'],
    ['answered with no HTTP', (response: any) => response.socket.end(SECRET), 'E_HTTP_UNAVAILABLE'],
    ['never answered', () => {}, 'E_HTTP_TIMEOUT'],
  ])('to connect that is %s shows no secret', async (_, reply, code) => {
    const { port, stop } = await startServer(reply)
    if (!reply) stop()
    const error = await failureOf(withSecrets(port, code === 'E_HTTP_TIMEOUT' ? { timeout: '50ms' } : {}))
    expect(error).toBeInstanceOf(HttpConnectionError)
    expect(error).toMatchObject({ code, message: expect.stringContaining(`POST 127.0.0.1:${port}`) })
    if (!reply) expect(error.cause.code).toBe('ECONNREFUSED')
    expect(everythingIn(error)).not.toContain(SECRET)
  })
})

describe('the time-out', () => {
  beforeEach(() => boot())

  test('covers the body', async () => {
    const { url } = await startServer((response) => response.write('start'))
    const reading = Http.get(url, { timeout: '500ms' }).then((response) => response.text())
    await expect(reading).rejects.toMatchObject({ code: 'E_HTTP_TIMEOUT' })
  })

  describe.each(['a server', 'the fake'])('with %s', (kind) => {
    test('fails each way to read a small body after it, but not the body of an error', async () => {
      const { url } = await startServer((response, request) =>
        response.writeHead(request.url === '/bad' ? 400 : 200).end('{}'),
      )
      if (kind === 'the fake') Http.fake({ [`${url}/bad`]: { status: 400, json: {} }, [url]: { json: {} } })
      const [response, error] = await Promise.all([
        Http.get(url, { timeout: '1s' }),
        failureOf(Http.get(`${url}/bad`, { timeout: '1s' })),
      ])
      await realTimers.sleep(1010)
      for (const reading of [response.json(), response.clone().text(), response.body!.getReader().read()])
        await expect(reading).rejects.toMatchObject({ code: 'E_HTTP_TIMEOUT' })
      expect(await error.response.json()).toEqual({})
    })
  })

  // A dispatcher with short limits stands for undici's own five minutes.
  test.each(['global', 'given'])(
    'of over five minutes outlasts the limits of a %s dispatcher',
    async (kind) => {
      const { url } = await startServer(async (response) => {
        await realTimers.sleep(2000)
        response.write('slow')
        await realTimers.sleep(2000)
        response.end()
      })
      const [before, agent] = [
        undici.getGlobalDispatcher(),
        new undici.Agent({ headersTimeout: 1, bodyTimeout: 1 }),
      ]
      onTestFinished(() => (undici.setGlobalDispatcher(before), agent.destroy()))
      if (kind === 'global') undici.setGlobalDispatcher(agent)
      const dispatcher = kind === 'given' ? agent : undefined
      const hasty = failureOf(Http.get(url, { dispatcher }))
      expect(await (await Http.get(url, { dispatcher, timeout: '10m' })).text()).toBe('slow')
      expect(await hasty).toMatchObject({
        code: 'E_HTTP_TIMEOUT',
        message: expect.stringContaining('dispatcher'),
      })
    },
  )

  test('is 30 seconds, and leaves nothing behind once the body is read', async () => {
    const { url } = await startServer()
    const [set, clear] = [vi.spyOn(realTimers, 'setTimeout'), vi.spyOn(realTimers, 'clearTimeout')]
    onTestFinished(() => void vi.restoreAllMocks())
    const { signal } = new AbortController()
    const response = await Http.get(url, { signal })
    // The spy also sees core try a timer with no delay, to learn whether the global one is a fake.
    expect(set.mock.calls.flatMap(([, delay]) => delay ?? [])).toEqual([30_000])
    const timer = set.mock.results[0]!.value
    expect(timer.hasRef()).toBe(false)
    await response.text()
    await waitFor(() => getEventListeners(signal, 'abort').length === 0)
    expect(clear).toHaveBeenCalledWith(timer)
  })

  test("does not follow a test's clock while a real server answers", async () => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    const { url } = await startServer((response) => (vi.advanceTimersByTime(60_000), response.end('real')))
    expect(await (await Http.get(url)).text()).toBe('real')
  })

  test.each(['the call', 'the headers', 'the body', 'a retry'])(
    'a signal ends the wait for %s',
    async (stage) => {
      const controller = new AbortController()
      const reason = new Error('Stop')
      const abort = () => controller.abort(reason)
      const { url, requests } = await startServer((response) => {
        if (stage === 'the body') response.write('start')
        if (stage === 'a retry') response.writeHead(503).end()
        setTimeout(abort, 50)
      })
      if (stage === 'the call') abort()
      const call = Http.get(url, { signal: controller.signal, tries: 2, backoff: '1h' })
      expect(await failureOf(call.then((response) => response.text()))).toBe(reason)
      expect(requests).toHaveLength(stage === 'the call' ? 0 : 1)
    },
  )
})

describe.each([
  [8, undici],
  [6, undici6],
])('a dispatcher of undici %i', (_, { ProxyAgent, MockAgent }) => {
  beforeEach(() => boot())

  test('leads through a proxy', async () => {
    const large = 'é'.repeat(500_000)
    const { url, requests } = await startServer((response) =>
      response.setHeader('set-cookie', ['a=1', 'b=é']).end(Buffer.from(large)),
    )
    const proxy = await startProxy()
    const dispatcher = new ProxyAgent(proxy.url)
    onTestFinished(() => dispatcher.destroy().then(proxy.stop))
    const response = await Http.post(url, { json: 1, dispatcher })
    expect([response.headers.getSetCookie(), await response.text()]).toEqual([['a=1', 'b=é'], large])
    expect([requests[0]!.body, proxy.count]).toEqual(['1', 1])
  })

  test('can be a MockAgent that matches on the body', async () => {
    const { url } = await startServer()
    const dispatcher = new MockAgent()
    dispatcher.disableNetConnect()
    dispatcher.get(url).intercept({ path: '/', method: 'POST', body: '1' }).reply(200, 'mock')
    expect(await (await Http.post(url, { json: 1, dispatcher })).text()).toBe('mock')
  })
})

describe('a named client', () => {
  test.each([
    ['/v1', '/user', '/v1/user'],
    ['/v1/', 'user?a=1', '/v1/user?a=1'],
    ['/v1', '', '/v1'],
    ['/v1', '?a=1', '/v1?a=1'],
    ['', '//other.test/a', '//other.test/a'],
    ['', '@other.test', '/@other.test'],
    ['', 'users:list', '/users:list'],
    ['/v1', '/.well/a..b/...?to=/../#/..', '/v1/.well/a..b/...?to=/../'],
  ])('joins %j and %j', async (base, path, expected) => {
    const { url, requests } = await startServer()
    await boot({ api: { baseUrl: ` ${url}${base}\n` } })
    await Http.client('api').get(path)
    expect(requests[0]!.url).toBe(expected)
  })

  test.each(['..', '/users/../admin', '/users/.', '/a/%2E%2e?b', '/a\\..\\b', '/a/.\t./b', '/a/..\0'])(
    'refuses %j, which would lead to another path',
    async (path) => {
      const { url, requests } = await startServer()
      await boot({ api: { baseUrl: `${url}/v1` } })
      await expect(Http.client('api').delete(path)).rejects.toMatchObject({ code: 'E_ARGUMENT_INVALID' })
      expect(requests).toEqual([])
    },
  )

  test.each([{ headers: { 'x-key': SECRET } }, { query: { key: SECRET } }])(
    'with no baseUrl sends %o nowhere',
    async (config) => {
      const { url, requests } = await startServer()
      await boot({ api: { baseUrl: '', ...config } })
      const error = await failureOf(Http.client('api').get(url))
      expect(error).toMatchObject({
        code: 'E_CONFIG_INVALID',
        message: expect.stringContaining('config.http.clients.api.baseUrl'),
      })
      expect(everythingIn(error)).not.toContain(SECRET)
      expect(requests).toEqual([])
    },
  )

  test('with no baseUrl can have the headers that any origin may see', async () => {
    const { url, requests } = await startServer()
    await boot({ crawler: { headers: { 'user-agent': 'Shop' } } })
    await Http.client('crawler').get(url)
    expect(requests).toMatchObject([{ headers: { 'user-agent': 'Shop' } }])
  })

  test('has defaults that a call can replace', async () => {
    const { url, requests } = await startServer()
    await boot({
      api: { baseUrl: `${url}?v=1`, query: { a: 1, b: 1 }, headers: { A: '1\n', B: '1', C: '1' } },
    })
    await Http.client('api').get('/', { query: { b: 2 }, headers: { a: undefined, b: '2', c: null } })
    expect(requests).toMatchObject([{ url: '/?b=2&v=1&a=1', headers: { a: '1', b: '2' } }])
    expect(requests[0]!.headers).not.toHaveProperty('c')
  })

  test('does not put its content type on a form', async () => {
    const { url, requests } = await startServer()
    await boot({ api: { baseUrl: url, headers: { 'content-type': 'application/json' } } })
    await Http.client('api').post('/', { body: new FormData() })
    expect(requests[0]!.headers['content-type']).toContain('multipart/form-data; boundary=')
  })

  test('takes its settings as text', async () => {
    const { url, requests } = await startServer(inTurn(503))
    await boot({ api: { baseUrl: url, tries: '2', backoff: '0', timeout: '', throwOnError: 'false' } })
    expect((await Http.client('api').get('/')).status).toBe(503)
    expect(requests).toHaveLength(2)
  })

  test('sends its headers and query to its own origin only', async () => {
    const [own, other] = [await startServer(), await startServer()]
    await boot({
      api: {
        baseUrl: `http://u:${SECRET}@127.0.0.1:${own.port}`,
        headers: { 'x-key': SECRET },
        query: { key: SECRET },
      },
    })
    await Http.client('api').get(`${own.url}/next`)
    await Http.client('api').get(other.url, { headers: { mine: '1' } })
    expect(own.requests).toMatchObject([
      { url: `/next?key=${SECRET}`, headers: { 'x-key': SECRET, authorization: expect.any(String) } },
    ])
    expect(other.requests).toMatchObject([{ headers: { mine: '1' } }])
    expect(JSON.stringify(other.requests)).not.toMatch(/s3cr3t|authorization/)
  })

  test('follows a change of the config', async () => {
    const { url, requests } = await startServer()
    await boot({ api: { baseUrl: `${url}/old` } })
    const client = Http.client('api')
    Config.set('http.clients.api.baseUrl', `${url}/new`)
    await client.get('')
    expect(requests[0]!.url).toBe('/new')
  })

  test('has its mistakes named', async () => {
    const warnings = await boot({ api: { baseURL: 'http://127.0.0.1' } as any })
    expect(warnings).toEqual([expect.stringMatching(/config.http.clients.api. Did you mean 'baseUrl'/)])
    await expect(Http.client('api').get('/')).rejects.toThrow('config.http.clients.api.baseUrl')
    expect(() => Http.client('apy')).toThrow("use one of: 'api'")
  })

  test.each([{ baseUrl: SECRET }, { tries: 'many' }, SECRET])(
    'stops the application with %o',
    async (api) => {
      const error = await failureOf(boot({ api: api as any }))
      expect(error.message).toContain('config.http.clients.api')
      expect(everythingIn(error)).not.toContain(SECRET)
    },
  )
})

describe('a redirect', () => {
  const redirecting = (status: number, location: string) =>
    startServer((response, { url }) =>
      (url === '/' ? response.writeHead(status, { location }) : response).end('done'),
    )

  test.each([
    [301, 'POST', 'GET'],
    [302, 'PUT', 'PUT'],
    [303, 'PUT', 'GET'],
    [307, 'POST', 'POST'],
    [308, 'POST', 'POST'],
  ])('%i makes of a %s a %s', async (status, first, method) => {
    await boot()
    const { url, requests } = await redirecting(status, '/next')
    const response = await Http.send(first, url, { json: 1, headers: { 'x-key': SECRET } })
    expect(response.clone()).toMatchObject({ url: `${url}/next`, redirected: true })
    expect(requests[1]).toMatchObject({
      method,
      body: method === 'GET' ? '' : '1',
      headers: { 'x-key': SECRET },
    })
    expect('content-type' in requests[1]!.headers).toBe(method !== 'GET')
  })

  test('to another origin carries no header that could be a secret', async () => {
    const other = await startServer()
    const { url } = await redirecting(307, other.url)
    await boot({ api: { baseUrl: url, headers: { 'x-api-key': SECRET, accept: 'text/csv' } } })
    await Http.client('api').get('/', { headers: { authorization: SECRET, 'private-token': SECRET } })
    expect(other.requests).toMatchObject([{ headers: { accept: 'text/csv' } }])
    expect(JSON.stringify(other.requests)).not.toContain(SECRET)
  })

  test('is returned if the call says so', async () => {
    await boot()
    expect((await Http.get((await redirecting(302, '/next')).url, { redirect: 'manual' })).status).toBe(302)
  })

  test.each([
    ['/', {}, 21],
    ['data:,hello', {}, 1],
    ['/next', { body: Readable.from([Buffer.from('a')]) }, 1],
  ])('to %s that cannot be followed is an error, and is not retried', async (location, options, count) => {
    await boot()
    const { url, requests } = await redirecting(307, location)
    await expect(Http.put(url, { ...options, tries: 2 })).rejects.toMatchObject({ code: 'E_HTTP_REDIRECT' })
    expect(requests).toHaveLength(count)
  })
})
