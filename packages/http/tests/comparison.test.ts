// Each client runs each scenario three times: against a real server, against the fake, and through the fake with
// `passThrough`. What the client gets and what the server reads must be the same each time.

import type { IncomingMessage, ServerResponse } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { Http, type FakeReply, type FakeReplies } from '@facade/http'
import { afterAll, describe, expect, test } from 'vitest'
import { clientsThrough, directClients, type Call, type Client } from './clients.ts'
import { boot, startProxy, startServer } from './helpers.ts'

interface Scenario {
  call?: Partial<Call>
  /** Left out for a server that is down. */
  real?: (response: ServerResponse, request: IncomingMessage) => unknown
  fake: FakeReply
  /** A proxy would report it in its own way. */
  isOutage?: true
}

const LARGE = 'é'.repeat(300_000)
const post = (body: Buffer, headers = {}) => ({ method: 'POST', body, headers })

/** A reply that a real server can give as it is. */
const replying = (
  status: number,
  headers: Record<string, string | string[]>,
  body?: string | Buffer,
): Scenario => ({
  real(response) {
    response.statusCode = status
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value)
    if (body) response.setHeader('content-length', Buffer.byteLength(body))
    response.end(body)
  },
  fake: { status, headers, body: body && Buffer.from(body) },
})
const ok = replying(200, { 'content-type': 'text/plain' }, 'fine')

const redirecting = (status: number): Scenario => ({
  call: post(Buffer.from('data')),
  real: (response, request) =>
    (request.url === '/moved' ? ok : replying(status, { location: '/moved' })).real!(response, request),
  fake: ({ url }) =>
    url.endsWith('/moved') ? (ok.fake as object) : { status, headers: { location: '/moved' } },
})

async function* slowly(...chunks: string[]) {
  for (const chunk of chunks) yield await sleep(5, Buffer.from(chunk))
}

const scenarios: Record<string, Scenario> = {
  JSON: {
    ...replying(201, { 'content-type': 'application/json' }, '{"id":7}'),
    fake: { status: 201, json: { id: 7 } },
  },
  'no content': replying(204, {}),
  HEAD: { ...ok, call: { method: 'HEAD' } },
  'status 404': replying(404, {}, 'gone'),
  'status 503': replying(503, {}, 'busy'),
  'two cookies': replying(200, { 'set-cookie': ['a=1', 'b=2'] }, 'fine'),
  gzip: replying(200, { 'content-encoding': 'gzip' }, gzipSync('unpacked')),
  br: replying(200, { 'content-encoding': 'br' }, brotliCompressSync('unpacked')),
  'broken gzip': replying(200, { 'content-encoding': 'gzip' }, 'not packed'),
  'large bodies': { ...replying(200, {}, LARGE), call: post(Buffer.from(LARGE)) },
  'a stream': {
    async real(response) {
      for await (const chunk of slowly('a', 'b')) response.write(chunk)
      response.end()
    },
    fake: () => new Response(ReadableStream.from(slowly('a', 'b'))),
  },
  'redirect 303': redirecting(303),
  'redirect 307': redirecting(307),
  'a redirect loop': replying(302, { location: '/loop' }),
  'the header expect': { ...ok, call: post(Buffer.from('data'), { expect: '100-continue' }) },
  'the header transfer-encoding': {
    ...ok,
    call: post(Buffer.from('data'), { 'transfer-encoding': 'chunked' }),
  },
  'the header host': { ...ok, call: { headers: { host: 'localhost' } } },
  'a refused connection': { fake: { error: 'connection' }, isOutage: true },
  'a reset connection': {
    real: ({ socket }) => socket!.resetAndDestroy(),
    fake: { error: 'reset' },
    isOutage: true,
  },
  'a cut body': {
    real: (response) => response.write('ha', () => void sleep(50).then(() => response.socket?.end())),
    fake: { error: 'cut', body: Buffer.from('half') },
    isOutage: true,
  },
  'no answer': { call: { timeout: 150 }, real() {}, fake: { error: 'timeout' }, isOutage: true },
  'a late answer': { call: { timeout: 150 }, real() {}, fake: { delay: '1h' }, isOutage: true },
}

/** Without those that are about one connection, or the time. */
function lasting(headers: object): object {
  const { date: _, connection: __, 'keep-alive': ___, 'proxy-connection': ____, ...rest } = headers as any
  return rest
}

function describeError(error: any): object | undefined {
  if (!error) return undefined
  const { name, code, message, timeout, responseStatus, response, cause } = error
  const status = responseStatus ?? response?.status ?? response?.statusCode
  return { class: error.constructor.name, name, code, message, timeout, status, cause: describeError(cause) }
}

const proxy = await startProxy()
afterAll(proxy.stop)

function compare(send: Client, chosen: Record<string, Scenario>) {
  test.each(Object.entries(chosen))('%s', async (_, { call, real, fake }) => {
    await boot()
    const server = await startServer(real)
    if (!real) server.stop()
    const outcome = () =>
      send({ url: `${server.url}/start?a=1`, method: 'GET', headers: {}, ...call }).then(
        (result) => ({ ...result, headers: lasting(result.headers) }),
        describeError,
      )
    const received = () =>
      server.requests.splice(0).map(({ method, url, headers, body }) => [method, url, lasting(headers), body])
    const under = (replies: FakeReplies) =>
      Http.fakeFor(async () => {
        const result = await outcome()
        const sent = Http.sent().map(({ method, url, headers, text }) => [
          method,
          url.replace(server.url, ''),
          lasting(headers),
          text,
        ])
        return { result, sent }
      }, replies)
    // A server that is down reads nothing, and a client that gives up may do so before the server has read.
    const isRead = real && !call?.timeout

    const expected = { result: await outcome(), sent: isRead ? received() : expect.any(Array) }
    expect(await under({ [`${server.url}/*`]: fake })).toEqual(expected)
    if (isRead) expect(received()).toEqual([])

    expect(await under({ [`${server.url}/*`]: { passThrough: true } })).toEqual(expected)
    if (isRead)
      expect(received()).toMatchObject(
        expected.sent.map(([method, url, , body]: any) => [method, url, {}, body]),
      )
  })
}

describe.each(Object.entries(directClients))('%s', (_, send) => compare(send, scenarios))

describe.each(Object.entries(clientsThrough(proxy)))('%s', (_, send) =>
  compare(send, Object.fromEntries(Object.entries(scenarios).filter(([, { isOutage }]) => !isOutage))),
)
