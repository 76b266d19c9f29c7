import type { Duration } from '@facade/core'
import { invalidArgument, isPlainObject, messageOf, processWide, show, sleep } from '@facade/core/support'
import { FAKE_TIMEOUT } from '../interception/route.ts'
import { toJson } from '../requests/body.ts'
import { waitOf } from '../requests/policy.ts'
import { isResponse } from '../requests/responses.ts'
import type { SentRequest } from './records.ts'

/** A response, or the lack of one. `{}` is an empty 200. */
export interface FakeResponse {
  /** Default: 200. */
  status?: number | undefined
  /** A list repeats its header, as `set-cookie` needs. */
  headers?: Readonly<Record<string, string | readonly string[]>> | Headers | undefined
  json?: unknown
  body?: string | Uint8Array | undefined
  /**
   * - `'connection'`: the connection is refused.
   * - `'reset'`: it is reset after the request was sent.
   * - `'timeout'`: no answer comes. The request fails by its client's own time-out, or after a second at most.
   * - `'cut'`: the status, the headers and half of the body arrive, and then the server hangs up.
   */
  error?: 'connection' | 'reset' | 'timeout' | 'cut' | undefined
  /** Sends the request to the real server, and records it. */
  passThrough?: boolean | undefined
  /** How long the answer takes. A client with a shorter time-out gives up. */
  delay?: Duration | undefined
}

export type FakeReply =
  | FakeResponse
  | Response
  | ((request: SentRequest) => FakeResponse | Response | Promise<FakeResponse | Response>)

/** By pattern. The first pattern that matches answers. The replies of a list come in turn, and the last repeats. */
export type FakeReplies = Readonly<Record<string, FakeReply | readonly FakeReply[]>>

/** A request that has been read and recorded. */
export interface Received {
  readonly request: SentRequest
  forward(this: void): Promise<Response>
}

/** Called as a request begins. `signal` fires when its client is done with it. */
export type Replier = (received: Promise<Received>, signal: AbortSignal) => Promise<Response>

const FIELDS = ['status', 'headers', 'json', 'body', 'error', 'delay', 'passThrough']
/** The errors that Node's sockets give. */
const OUTAGES = {
  connection: { syscall: 'connect', code: 'ECONNREFUSED' },
  reset: { syscall: 'read', code: 'ECONNRESET' },
  timeout: { syscall: 'connect', code: 'ETIMEDOUT', [FAKE_TIMEOUT]: true },
}

/** Checks a reply at once, or for a function when it has answered. `failTest` gets what must not be swallowed. */
export function toReplier(reply: FakeReply, pattern: string, failTest: (error: unknown) => void): Replier {
  if (typeof reply !== 'function')
    return isResponse(reply) ? fromResponse(reply, pattern) : fromFields(reply, pattern)
  return async (received, signal) => {
    const { request } = await received
    let replier: Replier
    try {
      const answer = await reply(request)
      if (isResponse(answer) && (answer.bodyUsed || answer.body?.locked)) throw alreadyRead(pattern)
      replier = isResponse(answer) ? async () => answer : fromFields(answer, pattern)
    } catch (error) {
      // The client takes it for a broken connection, which the code under test may well handle.
      failTest(error)
      throw error
    }
    return replier(received, signal)
  }
}

/**
 * It may be given many times, in many tests, and each request gets its body from the start, as it comes.
 * Not by `clone()`: Node 20 ends a body when a clone of it is collected.
 */
function fromResponse(response: Response, pattern: string): Replier {
  const unread = processWide('@facade/http:reply-streams', () => new WeakMap<Response, ReadableStream>())
  if ((response.bodyUsed || response.body?.locked) && !unread.has(response)) throw alreadyRead(pattern)
  return async (received) => {
    await received
    const [body, rest] = (unread.get(response) ?? response.body)?.tee() ?? []
    if (rest) unread.set(response, rest)
    return new Response(body, response)
  }
}

function alreadyRead(pattern: string): Error {
  return invalidArgument(`The reply for ${pattern} is a Response whose body has been read.`)
}

function fromFields(reply: FakeResponse, pattern: string): Replier {
  const refuse = (problem: string) => invalidArgument(`The reply for ${pattern} ${problem}`)
  if (!isPlainObject(reply as unknown))
    throw refuse('must be a Response, or an object such as { status, json }.')
  // Refused and not warned of: `{ id: 7 }` would be an empty 200, and the test would go on with that.
  const unknown = Object.keys(reply).find((name) => !FIELDS.includes(name))
  if (unknown)
    throw refuse(`has ${show(unknown)}, which is none of ${FIELDS.join(', ')}. Data goes in { json }.`)

  const { status, json, body, error, passThrough } = reply
  const outage = error === 'cut' ? undefined : error
  if (outage !== undefined && !Object.hasOwn(OUTAGES, outage))
    throw refuse("has an error that is none of 'connection', 'reset', 'timeout' and 'cut'.")
  if ([json, body, outage].filter((given) => given !== undefined).length > 1 || (outage && status))
    throw refuse("can have only one of json, body and error, and an error other than 'cut' has no status.")
  if (passThrough !== undefined && typeof passThrough !== 'boolean')
    throw refuse('has a passThrough that is neither true nor false.')
  if (passThrough && [status, reply.headers, json, body, error].some((given) => given !== undefined))
    throw refuse('has passThrough, so it can have nothing else but a delay.')
  if (body !== undefined && typeof body !== 'string' && !ArrayBuffer.isView(body))
    throw refuse('has a body that is neither text nor bytes. Data goes in { json }.')

  const delay = waitOf(reply.delay, 'delay')
  const content = json === undefined ? (body as string | Uint8Array<ArrayBuffer> | undefined) : toJson(json)
  const statusText = process.getBuiltinModule('node:http').STATUS_CODES[status ?? 200] ?? ''
  let init: ResponseInit
  try {
    const headers = toHeaders(reply.headers)
    if (json !== undefined && !headers.has('content-type')) headers.set('content-type', 'application/json')
    // A first Response checks the fields, and finds the type of a text.
    init = new Response(content ?? (error === 'cut' ? '' : null), {
      status: status ?? 200,
      statusText,
      headers,
    })
  } catch (problem) {
    throw refuse(`is no possible response: ${messageOf(problem)}`)
  }

  return async (received, signal) => {
    if (delay) await sleep(delay, { signal })
    const { request, forward } = await received
    if (passThrough) return forward()
    if (!outage) return new Response(error ? firstHalfOf(content) : content, init)
    const { syscall, code } = OUTAGES[outage]
    const address = syscall === 'connect' ? ` ${new URL(request.url).host}` : ''
    throw Object.assign(new Error(`${syscall} ${code}${address}`), OUTAGES[outage])
  }
}

/** Each item of a list becomes a header of its own, where the constructor would join them. */
function toHeaders(given: FakeResponse['headers']): Headers {
  if (!isPlainObject(given)) return new Headers(given as Headers | undefined)
  const pairs = Object.entries(given).flatMap(([name, list]) => [list].flat().map((value) => [name, value]))
  return new Headers(pairs as [string, string][])
}

/** A stream that fails halfway. */
function firstHalfOf(content: string | Uint8Array = ''): ReadableStream {
  const bytes = Buffer.from(content)
  return new ReadableStream({
    start: (stream) => stream.enqueue(bytes.subarray(0, bytes.length / 2)),
    pull: (stream) => stream.error(new TypeError('terminated')),
  })
}
