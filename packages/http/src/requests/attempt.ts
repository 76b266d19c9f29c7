import { FacadeError } from '@facade/core'
import { messageOf } from '@facade/core/support'
import { HttpConnectionError } from '../errors.ts'
import type { HttpBackend } from './backend.ts'
import { isStream } from './body.ts'
import { Deadline } from './deadline.ts'
import { dispatcherFor } from './dispatcher.ts'
import { runMiddleware } from './middleware.ts'
import type { Policy } from './policy.ts'
import type { PreparedRequest } from './prepare.ts'
import { isRedirect, nextHop, type Hop } from './redirects.ts'
import { discard, readAhead, withProperties } from './responses.ts'

/**
 * One try, with its middleware and its redirects. It gives the last response, whatever its status. `sent` counts the
 * requests of all tries.
 */
export async function attempt(
  request: PreparedRequest,
  backend: HttpBackend,
  sent: { count: number },
): Promise<Response> {
  const { policy, signal, middleware } = request
  signal?.throwIfAborted()
  let current: Hop = request
  const deadline = new Deadline(policy.timeout, backend.clock, () => timedOut(current, policy.timeout))
  if (signal) deadline.follow(signal)

  async function send(hop: Hop): Promise<Response> {
    try {
      for (let redirects = 0; ; redirects++) {
        current = hop
        const response = await backend.fetch(hop.url, initOf(hop, policy, deadline.signal), sent.count++)
        if (policy.redirect === 'manual' || !isRedirect(response)) {
          deadline.cover(response)
          if (redirects > 0) withProperties(response, { redirected: true })
          return response.status >= 400 && policy.throwOnError ? readAhead(response) : response
        }
        discard(response)
        hop = nextHop(hop, response, redirects)
      }
    } catch (error) {
      deadline.signal.throwIfAborted()
      throw failureOf(hop, error, policy)
    }
  }

  try {
    return await (middleware.length > 0 ? runMiddleware(request, deadline, send) : send(request))
  } finally {
    deadline.endWithBodies()
  }
}

function initOf({ method, headers, body }: Hop, policy: Policy, signal: AbortSignal) {
  const init = { method, headers, body, redirect: 'manual', signal } as RequestInit & Hop
  if (isStream(body)) Object.assign(init, { duplex: 'half' })
  const dispatcher = dispatcherFor(policy)
  return dispatcher ? Object.assign(init, { dispatcher }) : init
}

function timedOut({ method, url }: Hop, timeout?: number): HttpConnectionError {
  const limit = timeout === undefined ? "its dispatcher's time-out" : `${timeout} ms`
  return new HttpConnectionError(
    'E_HTTP_TIMEOUT',
    `${method} ${url.host} did not finish within ${limit}. The server may have acted on it all the same.`,
  )
}

/** The error of `fetch` may hold the whole URL or bytes of the response, so the cause is a cleaned copy. */
function failureOf(hop: Hop, error: unknown, { timeout }: Policy): unknown {
  if (error instanceof FacadeError) return error
  if ((Object(error) as Error).name === 'TimeoutError') return timedOut(hop, timeout)
  const original = (Object(error) as Error).cause ?? error
  const { code } = Object(original) as { code?: unknown }
  if (code === 'UND_ERR_HEADERS_TIMEOUT') return timedOut(hop)
  const { method, url } = hop
  const reason = messageOf(original).replaceAll(/\bhttps?:\/\/\S+/g, url.host)
  return new HttpConnectionError('E_HTTP_UNAVAILABLE', `${method} ${url.host} got no answer: ${reason}`, {
    cause: Object.assign(new Error(reason), { code }),
  })
}
