import { createHash } from 'node:crypto'
import { Readable } from 'node:stream'
import { Http, type HttpMiddleware } from '@facade/http'
import { beforeEach, expect, test } from 'vitest'
import { boot, failureOf, inTurn, SECRET, startServer } from './helpers.ts'

beforeEach(() => boot())

const hashOf = (text: string) => createHash('sha256').update(text).digest('hex')
const setting =
  (name: string, value: () => string): HttpMiddleware =>
  (request, next) => {
    request.headers.append(name, value())
    return next(request)
  }

const upload = new FormData()
upload.append('file', new File(['tea'], 'a.txt'))

test.each([{ json: { a: 'é' } }, { body: upload }, { body: Buffer.from('bytes') }, {}])(
  'signs the very bytes that are sent, which keep their length: case %#',
  async (options) => {
    const { url, requests } = await startServer()
    const sign: HttpMiddleware = async (request, next) => {
      const headers = {
        ...Object.fromEntries(request.headers),
        signature: hashOf(await request.clone().text()),
      }
      return next(new Request(request, { headers }))
    }
    await Http.post(url, { ...options, middleware: [sign] })
    const { body, headers } = requests[0]!
    expect(headers).toMatchObject({ signature: hashOf(body), 'content-length': `${Buffer.byteLength(body)}` })
    expect('content-type' in headers).toBe(!Buffer.isBuffer(options.body) && body !== '')
  },
)

test.each([{ json: 1 }, { body: upload }])(
  'refreshes a token, and sends the request again: case %#',
  async (options) => {
    const { url, requests } = await startServer(inTurn(401, 200))
    const refresh: HttpMiddleware = async (request, next) => {
      const response = await next(request)
      if (response.status !== 401) return response
      request.headers.set('authorization', 'new')
      return next(request)
    }
    const response = await Http.post(url, {
      ...options,
      headers: { authorization: 'old' },
      middleware: [refresh],
    })
    expect([response.status, ...requests.map(({ headers }) => headers.authorization)]).toEqual([
      200,
      'old',
      'new',
    ])
    expect(requests[1]!.body).toBe(requests[0]!.body)
    expect(requests[1]!.body).not.toBe('')
  },
)

test("runs for each try on a new request, a client's outside a call's, and the same under the fake", async () => {
  const { url, requests } = await startServer(inTurn(503, 200))
  let count = 0
  await boot({
    api: { baseUrl: url, tries: 2, backoff: 0, middleware: [setting('x-by', () => `client ${++count}`)] },
  })
  const send = () => Http.client('api').get('/', { middleware: [setting('x-by', () => 'call')] })
  await send()
  Http.fake({ [url]: {} })
  await send()
  expect([...requests, ...Http.sent()].map(({ headers }) => headers['x-by'])).toEqual([
    'client 1, call',
    'client 2, call',
    'client 3, call',
  ])
})

test("a client's gives its secret to no other origin, by a whole URL or by a redirect", async () => {
  const other = await startServer()
  const own = await startServer(inTurn([307, { location: other.url }]))
  await boot({ api: { baseUrl: own.url, middleware: [setting('x-key', () => SECRET)] } })
  await Http.client('api').post('/', { json: 1 })
  await Http.client('api').post(other.url, { json: 2 })
  expect(own.requests).toMatchObject([{ headers: { 'x-key': SECRET } }])
  expect(other.requests).toMatchObject([{ body: '1' }, { body: '2' }])
  expect(JSON.stringify(other.requests)).not.toContain(SECRET)
})

test('may answer by itself, and its status counts', async () => {
  const { url, requests } = await startServer()
  const error = await failureOf(Http.get(url, { middleware: [() => new Response('mine', { status: 418 })] }))
  expect([error.responseStatus, await error.response.text(), requests]).toEqual([418, 'mine', []])
})

test("sees the client's errors, and its own are thrown as they are, with no retry", async () => {
  const { url, requests } = await startServer((response) => response.destroy())
  const wrap: HttpMiddleware = (request, next) =>
    next(request).catch(({ code }) => Promise.reject(new RangeError(code)))
  await expect(Http.get(url, { tries: 3, middleware: [wrap] })).rejects.toEqual(
    new RangeError('E_HTTP_UNAVAILABLE'),
  )
  expect(requests).toHaveLength(1)
})

test('is under the time-out, and can add a signal', async () => {
  const { url } = await startServer(() => {})
  const stuck = Http.get(url, { timeout: '20ms', middleware: [() => new Promise(() => {})] })
  await expect(stuck).rejects.toMatchObject({ code: 'E_HTTP_TIMEOUT' })
  const signal = AbortSignal.timeout(20)
  const hasty = Http.get(url, { middleware: [(request, next) => next(new Request(request, { signal }))] })
  expect(await failureOf(hasty)).toBe(signal.reason)
})

test('passes a stream on once, and refuses to send it twice', async () => {
  const { url, requests } = await startServer()
  const twice: HttpMiddleware = async (request, next) => (await next(request), next(request))
  const sending = Http.put(url, { body: Readable.from([Buffer.from('a')]), middleware: [twice] })
  await expect(sending).rejects.toThrow('body has been read')
  expect(requests).toMatchObject([{ body: 'a' }])
})

test.each<[any, string]>([
  [() => {}, 'must return a Response'],
  [(_: unknown, next: any) => next(), 'must give next() a Request'],
  [(_: unknown, next: any) => next(new Request('data:,a')), 'must give next() a Request'],
])('has mistake %# named', async (middleware, message) => {
  await expect(Http.get((await startServer()).url, { middleware: [middleware] })).rejects.toThrow(message)
})
