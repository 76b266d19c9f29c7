import { invalidArgument, waitFor } from '@facade/core/support'
import type { HttpBody } from '../contract.ts'
import { isStream } from './body.ts'
import type { Deadline } from './deadline.ts'
import type { PreparedRequest } from './prepare.ts'
import type { Hop } from './redirects.ts'
import { isResponse } from './responses.ts'
import { parseUrl } from './urls.ts'

/** Runs the middleware of one try around `send`. Only here does a call become a web `Request`, which is slow to make. */
export async function runMiddleware(
  prepared: PreparedRequest,
  deadline: Deadline,
  send: (hop: Hop) => Promise<Response>,
): Promise<Response> {
  const { method, url, headers, body, middleware } = prepared
  const init = { method, headers, body, duplex: 'half', signal: deadline.signal } as RequestInit
  const first = new Request(url, init)
  /** Kept, so that a request can be sent twice, and has a Content-Length. */
  const bodies = new Map<Request, HttpBody>()
  // A form has a new boundary each time that it is written, so it must be read from the Request.
  if (body !== undefined && !isStream(body) && !(body instanceof FormData)) bodies.set(first, body)

  async function bodyOf(request: Request): Promise<HttpBody | undefined> {
    if (!request.body || bodies.has(request)) return bodies.get(request)
    if (request.bodyUsed)
      throw invalidArgument(
        'A middleware gave next() a request whose body has been read. Read a clone() of it.',
      )
    if (isStream(body)) return request.body
    bodies.set(request, await request.blob().then((blob) => blob.slice()))
    return bodies.get(request)
  }

  async function run(index: number, request: Request): Promise<Response> {
    const target = parseUrl((Object(request) as Request).url)
    if (!target || !request.headers)
      throw invalidArgument('A middleware must give next() a Request with an http:// or https:// URL.')
    const current = middleware[index]
    if (!current) {
      deadline.follow(request.signal)
      const content = await bodyOf(request)
      return send({
        method: request.method,
        url: target,
        headers: Object.fromEntries(request.headers),
        body: content,
      })
    }
    const response = await current(request, (next) => run(index + 1, next))
    if (isResponse(response)) return response
    throw invalidArgument('A middleware must return a Response, such as that of next(request).')
  }

  return waitFor(run(0, first), { signal: deadline.signal })
}
