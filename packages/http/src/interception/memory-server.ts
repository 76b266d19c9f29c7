import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import type { Readable } from 'node:stream'
import { FacadeError } from '@facade/core'
import { realTimers, startTimer } from '@facade/core/support'
import { socketPair } from './memory-socket.ts'
import { patch } from './patch.ts'
import { isFakeTimeout, type Responder } from './route.ts'

/** Sends a request to the real server. */
export type Forward = (request: {
  headers: IncomingHttpHeaders
  body: Buffer
  signal: AbortSignal
}) => Promise<{ status: number; rawHeaders: string[]; body: Readable }>

/** For how many milliseconds a fake time-out is silent, so that a client's own timer can come first. */
const SILENCE = 1000
const WITHOUT_BODY = [204, 205, 304]

/** A socket for one request. Its far end is a server that listens on no port, so Node reads and writes the protocol. */
export function connectTo(responder: Responder, method: string, forward: Forward, timeoutError = {}): Socket {
  const http = process.getBuiltinModule('node:http')
  const [client, server] = socketPair()
  const options = { requireHostHeader: false, maxHeaderSize: 2 ** 20, keepAliveTimeout: 0 }
  http.createServer(options, (...pair) => void respond(...pair).catch(breakOff)).emit('connection', server)
  client.on('close', () => responder.end())
  // After `Connection: close` the client hangs up. Node's `fetch` crashes if the server does while a body waits to be read.
  server.destroySoon = () => {}

  // Node's parser refuses a method that it does not know, such as Vault's LIST. The responder has the true one.
  let isKnown = http.METHODS.includes(method)
  patch<[Buffer | null]>(server, 'push', (push, [chunk]) => {
    if (isKnown || !chunk) return push(chunk)
    isKnown = true
    return push(Buffer.concat([Buffer.from('POST'), chunk.subarray(method.length)]))
  })

  async function respond(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const body = Buffer.concat((await incoming.toArray()) as Buffer[])
    const response = await responder.answer({
      headers: toHeaders(incoming.rawHeaders),
      bytes: body,
      async forward(signal) {
        const { status, ...real } = await forward({ headers: incoming.headers, body, signal })
        const content = WITHOUT_BODY.includes(status) ? null : real.body
        real.body.on('error', () => {})
        return new Response(content as never, { status, headers: toHeaders(real.rawHeaders) })
      },
    })
    // Otherwise a response that nobody reads would keep its socket's timer, and with it the process.
    outgoing.on('finish', () => client.setTimeout(0))
    // A server whose body fails can only hang up.
    await send(response, outgoing).catch(() => server.end())
  }

  function breakOff(error: unknown): void {
    // Jest has an Error class of its own, and Node's `fetch` turns an error of a subclass of that into mere text.
    if (error instanceof FacadeError) Object.defineProperty(error, 'constructor', { value: Error })
    if (!isFakeTimeout(error)) return void client.destroy(error as Error)
    // A client that has a time-out on its socket handles this event, and throws an error of its own.
    client.emit('timeout')
    const fail = () => client.destroy(Object.assign(error, timeoutError))
    if (responder.timesOutAtOnce || client.destroyed) return void fail()
    const timer = startTimer(fail, SILENCE, 'either')
    client.on('close', () => timer.cancel())
  }

  return client
}

async function send(
  { status, statusText, headers, body }: Response,
  outgoing: ServerResponse,
): Promise<void> {
  Object.assign(outgoing, { statusCode: status, statusMessage: statusText, sendDate: false })
  for (const [name, value] of headers) outgoing.appendHeader(name, value)
  const reader = (body ?? new Blob([]).stream()).getReader()
  const cancel = () => void reader.cancel().catch(() => {})
  if (outgoing.destroyed) return cancel()
  outgoing.on('close', cancel)

  // A body that is all there gets a Content-Length, and any other is streamed.
  const reads = [reader.read(), reader.read()]
  const [first, second] = (await Promise.race([Promise.all(reads), nextTurn()]).catch(() => {})) ?? []
  if (second?.done) {
    const content = (first!.value as Uint8Array | undefined) ?? ''
    const keepsLength = outgoing.req.method === 'HEAD' && outgoing.hasHeader('content-length')
    if (!keepsLength && !WITHOUT_BODY.includes(status) && !outgoing.hasHeader('transfer-encoding'))
      outgoing.setHeader('content-length', Buffer.byteLength(content))
    return void outgoing.end(content)
  }
  outgoing.flushHeaders()
  for (;;) {
    // A stream that always has a chunk ready would keep the event loop from turning, and the client from stopping it.
    await nextTurn()
    const { done, value } = await (reads.shift() ?? reader.read())
    if (done) return void outgoing.end()
    await new Promise((resolve) => outgoing.write(value, resolve))
  }
}

const nextTurn = () => new Promise<void>((resolve) => realTimers.setImmediate(resolve))

/** From names and values in turn. */
function toHeaders(raw: string[]): Headers {
  return new Headers(
    raw.flatMap((name, index): [string, string][] => (index % 2 ? [] : [[name, raw[index + 1]!]])),
  )
}
