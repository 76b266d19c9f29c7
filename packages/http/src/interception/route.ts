import { parseUrl } from '../requests/urls.ts'

/** A request as a server has read it. */
export interface InterceptedRequest {
  readonly headers: Headers
  readonly bytes: Buffer
  /** Sends it to the real server after all, with the agent that its client chose. */
  forward(signal: AbortSignal): Promise<Response>
}

/** Stands in for the server, for one request. */
export interface Responder {
  /** Rejects with the error that is to break the connection. */
  answer(request: InterceptedRequest): Promise<Response>
  /** For a request that can be stopped but not answered: the error to stop it with. */
  refuse(): Error
  /** Says that the client is done with the request, perhaps before it had sent it. */
  end(): void
  /** Whether the client gives the same error for a fake time-out as for its own, so that nothing need be awaited. */
  readonly timesOutAtOnce?: boolean
}

/** Decides about a request before a socket is chosen, in its caller's async context. `undefined` leaves it alone. */
export type Route = (method: string, url: URL) => Responder | undefined

/** Runs around a call of `fetch`, which may be another library's wrapper that awaits before the request is routed. */
export type Announce = (method: string, url: URL, call: () => Promise<Response>) => Promise<Response>

/** Marks the error of `{ error: 'timeout' }`. A real ETIMEDOUT of a forwarded request lacks it. */
export const FAKE_TIMEOUT = Symbol.for('facade.http.timeout')

export function isFakeTimeout(error: unknown): error is Error {
  return FAKE_TIMEOUT in Object(error)
}

/** A request to a proxy has the whole URL as its path, and that is where it is going. */
export function targetOf(origin: string, path: string): URL | undefined {
  return parseUrl(/^https?:\/\//i.test(path) ? path : `${origin}${path.startsWith('/') ? path : '/'}`)
}
