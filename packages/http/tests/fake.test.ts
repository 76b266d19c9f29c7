import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import { isolate, preventStrayCalls } from '@facade/core/testing'
import { Http } from '@facade/http'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { Pattern } from '../src/fake/pattern.ts'
import { boot, failureOf, nodeRequest, SECRET, startServer, useServer } from './helpers.ts'

const trap = useServer()
afterAll(() => expect(trap.connections).toBe(0))
const at = (path: string) => trap.remote + path
const failure = (message: string) =>
  expect.objectContaining({ code: 'ERR_ASSERTION', message: expect.stringContaining(message) })

describe('a pattern', () => {
  // These URLs are only compared. Nothing is sent.
  test.each([
    ['https://a.test/x', 'GET https://a.test/x?any=1', true],
    ['https://a.test/x', 'GET https://a.test/x/y', false],
    ['https://a.test/x', 'GET http://a.test/x', false],
    ['https://a.test/x', 'GET https://a-test/x', false],
    ['https://a.test/x', 'GET https://a.test/X', false],
    ['post https://a.test/x', 'POST https://a.test/x', true],
    ['POST https://a.test/x', 'GET https://a.test/x', false],
    ['* https://a.test/x', 'PUT https://a.test/x', true],
    ['https://A.test:443', 'GET https://a.test/', true],
    ['https://a.test', 'GET https://a.test/x', false],
    ['https://a.test/*', 'GET https://a.test/', true],
    ['https://a.test/*', 'GET https://a.test/x/y', true],
    ['https://a.test/*', 'GET https://a.test.b.test/', false],
    ['https://a.test/*', 'GET https://b.test/?to=https://a.test/', false],
    ['https://*.a.test/*', 'GET https://eu.a.test/x', true],
    ['http://*.a.test/*', 'GET http://other/img/cdn.a.test/a.png', false],
    ['*.a.test/*', 'GET http://other/img/cdn.a.test/a.png', false],
    ['*.A.test/*', 'GET http://cdn.a.test/a.png', true],
    ['*://a.test/*', 'GET http://other/to/http://a.test/x', false],
    ['https://*/x', 'GET https://a.test/v1/x', false],
    ['http://a.test:*/x', 'GET http://a.test:81/v1/x', false],
    ['https://a.test*', 'GET https://a.test/x/y', true],
    ['https://*', 'GET https://a.test/x/y', true],
    ['*v1/x', 'GET https://a.test/api/v1/x', true],
    ['*.png', 'GET https://a.test/img/a.png', true],
    ['https://a.test/users/:id', 'GET https://a.test/users/7?b=1', true],
    ['https://a.test/users/:id', 'GET https://a.test/users/a%2Fb', true],
    ['https://a.test/users/:id', 'GET https://a.test/users/7/posts', false],
    ['https://a.test/users/:id', 'GET https://a.test/users/', false],
    ['*/users/:userId/posts/:id.json', 'GET https://a.test/users/7/posts/8.json', true],
    ['/users/:id', 'GET https://a.test/users/7', true],
    ['GET /users/:id', 'GET http://a.test:81/users/7?b=1', true],
    ['/users/:id', 'GET https://a.test/users/7/posts', false],
    ['/users/:id', 'GET https://a.test/v1/users/7', false],
    ['a.test/users/:id', 'GET https://a.test/users/7', true],
    ['/v1/models/x:predict', 'POST https://a.test/v1/models/x:predict', true],
    ['*/v1/models/x:predict', 'POST https://a.test/v1/models/x:explain', false],
    ['*/models/:model:predict', 'POST https://a.test/models/x:predict', true],
    ['*/models/:model:predict', 'POST https://a.test/models/x:explain', false],
    ['*:predict', 'POST https://a.test/models/x:predict', true],
    ['https://a.test/emoji/%3Atea', 'GET https://a.test/emoji/:tea', true],
    ['https://a.test/emoji/%3Atea', 'GET https://a.test/emoji/other', false],
    ['https://a.test/users:list', 'GET https://a.test/users:drop', false],
    ['http://a.test:*/x', 'GET http://a.test:81/x', true],
    ['a.test/*', 'GET http://a.test/x', true],
    ['a.test:8080/x', 'GET http://a.test:8080/x', true],
    ['*/Orders', 'GET https://a.test/v1/Orders', true],
    ['*Orders*', 'GET https://a.test/v1/Orders/7', true],
    ['POST *', 'POST https://a.test/x', true],
    ['https://a.test/é (1)/a@b', 'GET https://a.test/%C3%A9%20(1)/a%40b', true],
    ['https://a.test/a/b', 'GET https://a.test/a%2Fb', false],
    ['https://a.test/x?b=2&a=1', 'GET https://a.test/x?a=1&c=3&b=2', true],
    ['https://a.test/x?a=1', 'GET https://a.test/x?a=10', false],
    ['https://a.test/x?a=b c', 'GET https://a.test/x?a=b%20c', true],
    ['https://a.test/x?a=*', 'GET https://a.test/x?b=1', false],
    ['https://a.test/x?*', 'GET https://a.test/x?b=1', true],
  ])('%s and %s: %s', (pattern, request, expected) => {
    const [method, url] = request.split(' ')
    expect(new Pattern(pattern).matches(method!, new URL(url!))).toBe(expected)
  })

  test.each(['', '//a.test/orders', 'https:///orders', 'POST', 'ws://a.test', /a/, undefined])(
    '%s is refused',
    (pattern) => {
      Http.fake()
      expect(() => Http.assertNotSent(pattern as string)).toThrow('is not a pattern')
    },
  )
})

describe('replies', () => {
  test('come from the first pattern that matches, in turn, with no application and no wait', async () => {
    Http.fake({
      [`POST ${at('/*')}`]: { status: 201 },
      [at('/*')]: [{ status: 503 }, { json: { eur: 1.1 } }],
    })
    expect(await Http.post(at('/a'))).toMatchObject({ status: 201, statusText: 'Created', url: at('/a') })
    const response = await Http.get(at('/a'), { tries: 2, backoff: '1h' })
    expect([response.headers.get('content-type'), await response.json()]).toEqual([
      'application/json',
      { eur: 1.1 },
    ])
    expect((await Http.get(at('/a'))).status).toBe(200)
    Http.assertSent(`GET ${at('/a')}`, 3)
  })

  test('are 200 for all with no argument', async () => {
    Http.fake()
    expect([(await fetch(at('/a'))).status, (await nodeRequest(at('/b'))).status]).toEqual([200, 200])
  })

  test('can be one Response, many times', async () => {
    Http.fake({ '*': new Response('hello') })
    expect([await (await fetch(at('/'))).text(), (await nodeRequest(at('/'))).text]).toEqual([
      'hello',
      'hello',
    ])
  })

  test('can be one Response with an open stream, which each request gets from its start', async () => {
    const { readable, writable } = new TransformStream()
    const writer = writable.getWriter()
    Http.fake({ '*': new Response(readable) })
    void writer.write(Buffer.from('one'))
    const reader = (await fetch(at('/'))).body!.getReader()
    expect(Buffer.from((await reader.read()).value).toString()).toBe('one')
    await reader.cancel()
    const second = nodeRequest(at('/'))
    void writer.write(Buffer.from('two')).then(() => writer.close())
    expect((await second).text).toBe('onetwo')
  })

  test('can be large and close their connection', async () => {
    Http.fake({ '*': { headers: { connection: 'close' }, body: Buffer.alloc(600_000) } })
    const response = await fetch(at('/'))
    // The body waits to be read, as it must for `fetch` to crash when the server hangs up.
    await new Promise((resolve) => setImmediate(resolve))
    expect(await response.text()).toHaveLength(600_000)
    expect((await nodeRequest(at('/'))).text).toHaveLength(600_000)
  })

  test('have their true length, except the one that is given for a HEAD', async () => {
    Http.fake({ '*/stale': { body: 'é', headers: { 'content-length': '99' } }, '*': new Response('four') })
    const responses = [await fetch(at('/stale')), await Http.head(at('/stale')), await fetch(at('/'))]
    expect(responses.map(({ headers }) => headers.get('content-length'))).toEqual(['2', '99', '4'])
  })

  test('can be a Response that an earlier fake has used, but not one that was read', async () => {
    const [shared, read] = [new Response('hello'), new Response('')]
    const use = () => Http.fakeFor(async () => (await fetch(at('/'))).text(), { '*': shared })
    expect([await use(), await use(), await read.text()]).toEqual(['hello', 'hello', ''])
    expect(() => Http.fake({ '*': read })).toThrow('has been read')
  })

  test('can be a function of the request', async () => {
    Http.fake({
      [at('/a')]: async ({ json }) => ({ json }),
      [at('/b')]: ({ query }) => new Response(query.q as string),
    })
    expect(await (await Http.post(at('/a'), { json: [1] })).json()).toEqual([1])
    expect((await nodeRequest(at('/b?q=tea'))).text).toBe('tea')
  })

  test.each([
    [{ id: 7 }, 'Data goes in { json }'],
    ['hello', 'must be a Response'],
    [[], 'is empty'],
    [{ body: {} }, 'neither text nor bytes'],
    [{ json: 1, body: '' }, 'only one'],
    [{ error: 'dns' }, "none of 'connection'"],
    [{ error: 'reset', status: 500 }, 'has no status'],
    [{ error: 'cut', status: 204 }, 'no possible response'],
    [{ headers: { 'no name': '' } }, 'no possible response'],
    [{ passThrough: true, status: 200 }, 'nothing else but a delay'],
    [{ passThrough: 'false' }, 'neither true nor false'],
    [{ status: 99 }, 'no possible response'],
    [{ status: 204, json: {} }, 'no possible response'],
    [{ delay: 'soon' }, 'not a duration'],
  ])('are refused if they are %o', (reply, message) => {
    expect(() => Http.fake({ '*': reply as any })).toThrow(message)
  })

  test.each([
    [() => expect(1).toBe(2), 'expected 1 to be 2'],
    [() => {}, 'must be a Response'],
    [({ json }: any) => ({ json: json.items.length }), "reading 'length'"],
  ])("fail the test with a function's mistake, even if that is caught", async (reply, message) => {
    const run = isolate(() => (Http.fake({ '*': reply as any }), fetch(at('/')).catch(() => {})))
    await expect(run).rejects.toThrow(message)
  })

  test('fail the test if a function gives one Response twice', async () => {
    const response = new Response('once')
    const run = isolate(async () => {
      Http.fake({ '*': () => response })
      await nodeRequest(at('/'))
      await failureOf(nodeRequest(at('/')))
    })
    await expect(run).rejects.toThrow('has been read')
  })

  test('can be failures, which the client retries', async () => {
    Http.fake({
      '*': [{ error: 'connection' }, { error: 'timeout' }, { error: 'connection' }, { error: 'timeout' }, {}],
    })
    await expect(Http.get(at('/'))).rejects.toMatchObject({
      code: 'E_HTTP_UNAVAILABLE',
      cause: { code: 'ECONNREFUSED' },
    })
    await expect(Http.get(at('/'))).rejects.toMatchObject({ code: 'E_HTTP_TIMEOUT' })
    await Http.get(at('/'), { tries: 3 })
    Http.assertSentCount(5)
  })

  test("wait for their delay on a test's clock, as the time-out does", async () => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())
    Http.fake({ '*': { delay: '1m', body: 'late' } })
    const [hasty, patient] = [failureOf(Http.get(at('/'))), Http.get(at('/'), { timeout: '2m' })]
    await vi.advanceTimersByTimeAsync(61_000)
    expect(await hasty).toMatchObject({ code: 'E_HTTP_TIMEOUT' })
    expect(await (await patient).text()).toBe('late')
  })

  test('have the time-out cover a streamed body', async () => {
    Http.fake({ '*': () => new Response(new ReadableStream()) })
    const reading = Http.get(at('/'), { timeout: '50ms' }).then((response) => response.text())
    await expect(reading).rejects.toMatchObject({ code: 'E_HTTP_TIMEOUT' })
  })

  test('that redirect are followed as each client would', async () => {
    const elsewhere = `http://cdn.test:${trap.port}/b`
    Http.fake({
      [at('/a')]: { status: 307, headers: { location: elsewhere } },
      [elsewhere]: { body: 'moved' },
    })
    const init = { body: 'data', headers: { authorization: SECRET, 'x-key': SECRET } }
    expect(await fetch(at('/a'), { method: 'POST', ...init })).toMatchObject({
      url: elsewhere,
      redirected: true,
    })
    await Http.post(at('/a'), init)
    expect(
      Http.sent(elsewhere).map(({ text, headers }) => [text, headers.authorization, headers['x-key']]),
    ).toEqual([
      ['data', undefined, SECRET],
      ['data', undefined, undefined],
    ])
    expect((await fetch(at('/a'), { redirect: 'manual' })).status).toBe(307)
    await expect(fetch(at('/a'), { redirect: 'error' })).rejects.toThrow('fetch failed')
  })
})

describe('Http.stub()', () => {
  const textAt = async (path: string) => (await Http.get(at(path))).text()

  test('comes before the replies that the fake has, and keeps those and the records', async () => {
    Http.fake({ '*': { body: 'fake' } })
    await textAt('/a')
    Http.stub({ '*/a': { body: 'first' }, '*/b': { body: 'first' } })
    Http.stub({ '*/b': { body: 'second' } })
    expect([await textAt('/a'), await textAt('/b'), await textAt('/c')]).toEqual(['first', 'second', 'fake'])
    Http.assertSentCount(4)
  })

  test('needs a fake, and checks its replies', async () => {
    await boot()
    expect(() => Http.stub({})).toThrow('Http.fake()')
    Http.fake()
    expect(() => Http.stub('*' as any)).toThrow('Http.stub() takes replies by pattern')
    expect(() => Http.stub({ '*': { id: 7 } as any })).toThrow('Data goes in { json }')
  })

  describe("on a suite's fake", () => {
    beforeAll(() => {
      Http.fake({ '*': { body: 'suite' } })
      Http.stub({ '*/shared': { body: 'shared' } })
    })

    test('is seen by its own test only', async () => {
      const stubbing = (body: string) =>
        isolate(async () => {
          Http.stub({ '*/a': { body } })
          await textAt('/b')
          return [await textAt('/a'), (await nodeRequest(at('/a'))).text]
        })
      expect(await Promise.all([stubbing('1'), stubbing('2'), textAt('/a')])).toEqual([
        ['1', '1'],
        ['2', '2'],
        'suite',
      ])
      expect([await textAt('/a'), await textAt('/shared')]).toEqual(['suite', 'shared'])
    })
  })
})

describe('passThrough', () => {
  test('can be the choice of a function, and goes on under preventStrayCalls()', async () => {
    const { url, requests } = await startServer()
    preventStrayCalls()
    Http.fake({ [url]: ({ json }) => (json.isReal ? { passThrough: true } : { body: 'fake' }) })
    const send = async (isReal: boolean) => (await Http.post(url, { json: { isReal } })).text()
    expect([await send(false), await send(true)]).toEqual(['fake', 'real'])
    expect(requests).toMatchObject([{ body: '{"isReal":true}' }])
    Http.assertSent(url, 2)
  })

  test('does not let a redirect stray', async () => {
    const { url } = await startServer((response) => response.writeHead(302, { location: at('/') }).end())
    const run = isolate(() => (Http.fake({ [url]: { passThrough: true } }), fetch(url).catch(() => {})))
    await expect(run).rejects.toThrow(`stopped GET ${at('/')}`)
  })
})

describe('a stray request', () => {
  test('throws, with the request and the patterns, and fails the test although it was caught', async () => {
    let thrown: any
    const run = isolate(async () => {
      Http.fake({ [`GET ${at('/a')}`]: {} })
      thrown = await failureOf(Http.post(at(`/a?key=${SECRET}&page=2`)))
    })
    expect(await failureOf(run)).toBe(thrown)
    expect(thrown.code).toBe('E_STRAY_CALL')
    expect(thrown.message).toBe(
      `Http.fake() stopped POST ${at('/a?key=[hidden]&page=2')}. None of its patterns matches:\n  - 'GET ${at('/a')}'`,
    )
  })

  test("fails the test that made it, and not its suite's fake", async () => {
    Http.fake({})
    await expect(isolate(() => fetch(at('/')).catch(() => {}))).rejects.toThrow('no patterns')
  })

  test('fails the end of fakeFor', async () => {
    await expect(Http.fakeFor(() => fetch(at('/')).catch(() => {}), {})).rejects.toThrow('stopped GET')
  })

  test("is stopped after a real server's redirect", async () => {
    const { url } = await startServer((response) => response.writeHead(302, { location: at('/') }).end())
    await expect(isolate(() => (Http.fake({}), fetch(url).catch(() => {})))).rejects.toThrow(
      `stopped GET ${at('/')}`,
    )
  })

  test('is not the business of preventStrayCalls() without the set-up file', async () => {
    await isolate(() => Http.fake())
    preventStrayCalls()
    expect(await (await fetch((await startServer()).remote)).text()).toBe('real')
  })
})

describe('loopback', () => {
  test.each([[undefined], [{}], [{ '*': { status: 500 } }]])(
    'passes through %o, unrecorded',
    async (replies) => {
      const { url, port } = await startServer()
      Http.fake(replies)
      preventStrayCalls()
      expect(await (await Http.get(url)).text()).toBe('real')
      expect(await (await fetch(`http://localhost:${port}`)).text()).toBe('real')
      expect((await nodeRequest(url)).text).toBe('real')
      Http.assertNothingSent()
      expect(() => Http.assertNotSent(`${url}/*`)).toThrow(failure('went to a real server'))
    },
  )

  test('does not fail an assertion that a recorded request has met', async () => {
    const { url } = await startServer()
    Http.fake()
    await fetch(`${url}/orders`)
    expect(() => Http.assertSent('*/orders')).toThrow(failure('went to a real server'))
    await fetch(at('/orders'))
    Http.assertSent('*/orders')
    expect(() => Http.assertSent('*/orders', 1)).toThrow(failure('went to a real server'))
  })

  test('is faked with a warning on a port that fetch refuses', async () => {
    const warnings = await boot()
    Http.fake({ 'http://127.0.0.1:1/a': [{ error: 'timeout' }, { body: 'fake' }] })
    expect(await (await Http.put('http://127.0.0.1:1/a', { json: 1, tries: 2 })).text()).toBe('fake')
    Http.assertSent('*/a', 2)
    expect(warnings).toEqual([expect.stringContaining('fetch refuses that port')])
    await expect(fetch('http://127.0.0.1:1/b')).rejects.toMatchObject({ cause: { message: 'bad port' } })
  })

  test('is faked by a pattern', async () => {
    Http.fake({ [`${trap.url}/*`]: { body: 'fake' } })
    expect((await nodeRequest(trap.url)).text).toBe('fake')
  })
})

describe('records', () => {
  test('have the body as text, JSON and fields', async () => {
    Http.fake()
    const upload = new FormData()
    upload.append('file', new File(['tea'], 'a.txt'))
    await Http.post(at('/?a=1&a=2&b=3#top'), { json: { cents: 1 }, headers: { 'X-Id': 7 } })
    await Http.post(at('/'), { form: { a: ['1', '2'], b: 'é' } })
    await fetch(new Request(at('/'), { method: 'put', body: upload }))
    const [json, form, multipart] = Http.sent()
    expect(json).toEqual({
      method: 'POST',
      url: at('/?a=1&a=2&b=3'),
      query: { a: ['1', '2'], b: '3' },
      headers: expect.objectContaining({
        'content-type': 'application/json',
        'content-length': '11',
        'x-id': '7',
      }),
      bytes: Buffer.from('{"cents":1}'),
      text: '{"cents":1}',
      json: { cents: 1 },
      form: {},
    })
    expect([form!.form, form!.json]).toEqual([{ a: ['1', '2'], b: 'é' }, {}])
    expect(await (multipart!.form.file as File).text()).toBe('tea')
  })

  test.each([
    ['gzip', gzipSync('{"a":1}'), { a: 1 }],
    ['deflate', deflateSync('{"a":1}'), { a: 1 }],
    ['gzip, br', brotliCompressSync(gzipSync('{"a":1}')), { a: 1 }],
    ['gzip', Buffer.from('{"b":2}'), { b: 2 }],
  ])('of a request in %s have the text that a server would read, and its bytes', async (name, body, json) => {
    Http.fake()
    await Http.post(at('/'), { body, headers: { 'content-encoding': name } })
    expect(Http.sent()).toMatchObject([{ json, text: JSON.stringify(json), bytes: body }])
  })

  test('have a method that Node has no name for', async () => {
    Http.fake()
    await Http.send('LIST', at('/keys'), { json: 1 })
    await nodeRequest(at('/keys'), { method: 'LIST' })
    Http.assertSent('LIST */keys', 2)
  })

  test('leave out a request that was never sent', async () => {
    Http.fake()
    await failureOf(fetch(at('/'), { signal: AbortSignal.abort() }))
    await failureOf(fetch(at('/'), { headers: { 'no name': '' } }))
    await failureOf(nodeRequest(at('/'), { signal: AbortSignal.abort() }))
    await vi.waitFor(() => Http.assertNothingSent())
  })

  test('fail each assertion that they refute', async () => {
    Http.fake()
    await Http.post(at('/a'), { json: { cents: 1 } })
    Http.assertSent(at('/a'), ({ json }) => json.cents === 1)
    Http.assertSent(({ method }) => method === 'POST')
    Http.assertNotSent(at('/a'), ({ json }) => json.cents === 2)
    expect(() => Http.assertSent(at('/b'))).toThrow(
      failure(`What was sent:\n  - POST ${at('/a')}, body {"cents":1}`),
    )
    expect(() => Http.assertSent(at('/a'), ({ json }) => json.cents === 2)).toThrow(
      failure('a matching request'),
    )
    expect(() => Http.assertSent(at('/a'), 2)).toThrow(failure('2 times, but it was sent once'))
    expect(() => Http.assertNotSent(new URL(at('/a')))).toThrow(failure('not to be sent'))
    expect(() => Http.assertNotSent(({ method }) => method === 'POST')).toThrow(failure('not to be sent'))
    expect(() => Http.assertNothingSent()).toThrow(failure('not to be sent'))
    expect(() => Http.assertSentCount(2)).toThrow(failure('2 times'))
    expect(() => Http.assertSentCount(undefined as any)).toThrow('not a number')
    expect(() => Http.assertNotSent(at('/a'), { cents: 1 } as any)).toThrow('A predicate is a function')
    expect(() => Http.assertSent(at('/a'), (async () => false) as any)).toThrow('cannot be async')
  })

  test('are listed with credentials hidden', async () => {
    Http.fake()
    await Http.post(at(`/hooks/${SECRET}AbcDefGhiJklMnoPqrStu?access_token=${SECRET}&page=2`), {
      headers: { authorization: SECRET, cookie: SECRET, 'x-api-key': SECRET, 'x-trace': 'seen' },
      json: {
        author: 'Ada',
        user: { password: SECRET },
        note: `sk_live_${SECRET}`,
        next: `/a?sig=${SECRET}`,
      },
    })
    await Http.post(`http://ada:${SECRET}@api.test:${trap.port}`, {
      form: { client_secret: SECRET, 'card[number]': SECRET },
    })
    await Http.post(at('/'), { body: `<key>${SECRET}</key>` })
    const { message } = await failureOf((async () => Http.assertSent(at(`/b?key=${SECRET}`)))())
    expect(message).not.toContain(SECRET)
    for (const shown of ['page=2', '"author":"Ada"', '"x-trace":"seen"', 'client_secret', 'body of 17 bytes'])
      expect(message).toContain(shown)
  })
})

describe('a named client', () => {
  test('keeps its config, also if it was taken before the fake, and is real again afterwards', async () => {
    const { remote, requests } = await startServer()
    await boot({ api: { baseUrl: remote, headers: { authorization: SECRET } } })
    const early = Http.client('api')
    const late = await isolate(async () => {
      Http.fake()
      await early.get('/user')
      Http.assertSent(`${remote}/user`, ({ headers }) => headers.authorization === SECRET)
      expect(() => Http.client('other')).toThrow("has no 'other'")
      return Http.client('api')
    })
    await late.get('/later')
    expect(requests).toMatchObject([{ url: '/later' }])
  })

  test('says that a path needs the application', async () => {
    Http.fake()
    await expect(Http.client('api').get('/user')).rejects.toThrow('create the application')
  })
})
