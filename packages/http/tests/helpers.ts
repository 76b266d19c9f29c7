import dns from 'node:dns'
import { once } from 'node:events'
import http, { createServer, type IncomingMessage, type RequestOptions, type ServerResponse } from 'node:http'
import https from 'node:https'
import { connect, type AddressInfo } from 'node:net'
import { pipeline } from 'node:stream'
import { text } from 'node:stream/consumers'
import { createApp } from '@facade/core'
import { loggerKey } from '@facade/core/support'
import { instance } from '@facade/core/testing'
import { HttpServiceProvider, type HttpConfig } from '@facade/http'
import { afterAll, beforeAll, onTestFinished, vi } from 'vitest'

// Every name leads to loopback, and no proxy is asked, so a request that slips through can only reach our own server.
dns.lookup = ((_: string, options: any, callback = options) =>
  process.nextTick(
    callback,
    null,
    options.all ? [{ address: '127.0.0.1', family: 4 }] : '127.0.0.1',
    4,
  )) as any
for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) delete process.env[name]

export const SECRET = 's3cr3t'

type Reply = (response: ServerResponse, request: IncomingMessage) => unknown

async function listen(reply: Reply = (response) => response.end('real')) {
  const requests: { method?: string; url?: string; headers: any; body: string }[] = []
  const server = createServer((request, response) => {
    void text(request).then(
      (body) => {
        requests.push({ method: request.method, url: request.url, headers: request.headers, body })
        reply(response, request)
      },
      () => {},
    )
  })
  const started = {
    server,
    requests,
    connections: 0,
    stop: () => server.close().closeAllConnections(),
  }
  server.on('connection', () => started.connections++)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address() as AddressInfo
  // `remote` is this server too, under a name that is not one of loopback.
  return Object.assign(started, { port, url: `http://127.0.0.1:${port}`, remote: `http://api.test:${port}` })
}

/** A server for one test. */
export async function startServer(reply?: Reply) {
  const server = await listen(reply)
  onTestFinished(server.stop)
  return server
}

/** A server for all tests of a file, which can be read once they run. */
export function useServer() {
  let server: Awaited<ReturnType<typeof listen>>
  beforeAll(async () => void (server = await listen()))
  afterAll(() => server.stop())
  return new Proxy({}, { get: (_, name) => Reflect.get(server, name) }) as typeof server
}

/** A proxy for plain requests and for tunnels. Whichever host it is asked for, it connects to loopback. */
export async function startProxy() {
  const server = createServer((request, response) => {
    proxy.count++
    const { port, pathname, search } = new URL(request.url!)
    const options = { host: '127.0.0.1', port, path: pathname + search, method: request.method, agent: false }
    // The proxy shares our process, where a test's fake would see its request as well.
    const unseen = { [Symbol.for('facade.http.isFaked')]: false }
    const onward = http.request({ ...options, ...unseen, headers: request.headers }, (answer) =>
      pipeline(answer, response.writeHead(answer.statusCode!, answer.headers), () => {}),
    )
    request.pipe(onward).on('error', () => response.destroy())
    response.on('close', () => onward.destroy())
  })
  server.on('connect', ({ url }, socket) => {
    proxy.count++
    socket.write('HTTP/1.1 200 OK\r\n\r\n')
    pipeline(socket, connect(Number(url!.split(':')[1]), '127.0.0.1'), socket, () => {})
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address() as AddressInfo
  const proxy = {
    port,
    url: `http://127.0.0.1:${port}`,
    count: 0,
    stop: () => server.close().closeAllConnections(),
  }
  return proxy
}

/** Answers with these statuses in turn. The last repeats. */
export const inTurn =
  (...replies: (number | [number, Record<string, string>])[]): Reply =>
  (response) =>
    response.writeHead(...([replies.length > 1 ? replies.shift() : replies[0]].flat() as [number])).end()

/** Gives the warnings that are logged. */
export async function boot(clients?: HttpConfig['clients']): Promise<string[]> {
  const warnings: string[] = []
  instance(loggerKey, { log: vi.fn((_, message) => warnings.push(message)) })
  await createApp({ providers: [HttpServiceProvider], config: { http: { clients } } })
  return warnings
}

export const failureOf = (call: Promise<unknown>) =>
  call.then(
    () => Promise.reject(new Error('It did not fail.')),
    (error) => error,
  )

export function nodeRequest(url: string, options: RequestOptions = {}, body?: string) {
  return new Promise<{ status?: number; headers: any; text: string }>((resolve, reject) => {
    const request = (url.startsWith('https') ? https : http).request(url, options, (response) => {
      text(response).then(
        (text) => resolve({ status: response.statusCode, headers: response.headers, text }),
        reject,
      )
    })
    request.on('error', reject).end(body)
  })
}
