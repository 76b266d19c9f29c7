import type { Duration } from '@facade/core'
import type { HttpConnectionError } from './errors.ts'

type Parameter = string | number | boolean | bigint | Date | null | undefined

/** The values of a query or a form. A list repeats its name, and `null` and `undefined` are left out. */
export type HttpParameters = Readonly<Record<string, Parameter | readonly Parameter[]>> | URLSearchParams

/** `null` takes away a header that the client would send. */
export type HttpHeaders = Readonly<Record<string, string | number | null | undefined>> | Headers

export type HttpBody =
  | string
  | Uint8Array
  | ArrayBuffer
  | Blob
  | FormData
  | URLSearchParams
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array>
  // That of the `form-data` package.
  | { getHeaders(): object; pipe(destination: never): unknown }

/**
 * Runs around each try. It may change the request, call `next` more than once, or answer by itself.
 *
 * @example
 * const authenticate: HttpMiddleware = async (request, next) => {
 *   request.headers.set('authorization', `Bearer ${await tokens.current()}`)
 *   return next(request)
 * }
 */
export type HttpMiddleware = (
  request: Request,
  next: (request: Request) => Promise<Response>,
) => Response | Promise<Response>

/** A try that failed. It has a response with a status of 400 or more, or else an error. */
export interface HttpFailure {
  readonly response?: Response | undefined
  readonly error?: HttpConnectionError | undefined
  /** Whether it would be tried again without a `retryWhen`. */
  readonly isTransient: boolean
}

export interface HttpOptions {
  /** Added to the URL, escaped. */
  query?: HttpParameters | undefined
  headers?: HttpHeaders | undefined
  /** A body that is sent as JSON. */
  json?: unknown
  /** A body that is sent as `application/x-www-form-urlencoded`. */
  form?: HttpParameters | undefined
  /** Any other body. A stream can be sent only once, so it is never retried. */
  body?: HttpBody | undefined
  /** For each try, from connecting to the end of the response's body. Default: `'30s'`. */
  timeout?: Duration | undefined
  /** Default: 1. A POST or PATCH is repeated only with an `Idempotency-Key` header, or `idempotent: true`. */
  tries?: number | undefined
  /** The waits between tries. The last repeats. Default: about 250 ms, doubling up to 10 seconds. */
  backoff?: Duration | readonly Duration[] | undefined
  /** The longest `Retry-After` to wait for. A longer one ends the tries. Default: `'30s'`. */
  maxRetryAfter?: Duration | undefined
  /**
   * Decides which failures are tried again, in place of the usual rule.
   *
   * @example
   * retryWhen: ({ response, isTransient }) => isTransient || response?.status === 409
   */
  retryWhen?: ((failure: HttpFailure) => boolean | Promise<boolean>) | undefined
  /** Whether it does no harm if the server gets this request twice. Default: by its method and headers. */
  idempotent?: boolean | undefined
  /** `false` returns a response with a status of 400 or more, which otherwise throws an `HttpError`. */
  throwOnError?: boolean | undefined
  /** `'manual'` returns a redirect, which is otherwise followed. */
  redirect?: 'follow' | 'manual' | undefined
  signal?: AbortSignal | undefined
  /** An undici dispatcher, for a proxy or a client certificate. */
  dispatcher?: object | undefined
  /** Outermost first. That of a call runs inside that of its client. */
  middleware?: readonly HttpMiddleware[] | undefined
}
