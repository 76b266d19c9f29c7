import { FacadeError } from '@facade/core'
import { waitFor, warnOnce } from '@facade/core/support'
import { isRedirect, nextHop } from '../requests/redirects.ts'
import { discard, withProperties } from '../requests/responses.ts'
import { parseUrl } from '../requests/urls.ts'
import { patch } from './patch.ts'
import { isFakeTimeout, type Announce, type Route } from './route.ts'
import { asRouted } from './undici.ts'

type Args = [input: string | URL | Request, init?: RequestInit]
type Fetch = (...args: Args) => Promise<Response>

/** Node's `fetch` is answered in undici. This announces a call, and lifts the fake's errors out of `fetch failed`. */
export function interceptFetch(route: Route, announce: Announce, watch: (dispatcher: unknown) => void): void {
  patch<Args>(globalThis, 'fetch', async (original, args) => {
    watch((args[1] as { dispatcher?: unknown } | undefined)?.dispatcher)
    const { bun, deno } = process.versions
    const call = () =>
      Promise.resolve(
        bun || deno ? fetchWithoutUndici(route, original as Fetch, args) : (original as Fetch)(...args),
      ).catch((error: unknown) => answerOnBadPort(route, args, error))
    const target = targetOfFetch(args)
    try {
      return await (target ? announce(...target, call) : call())
    } catch (error) {
      const { cause } = Object(error) as Error
      if (isFakeTimeout(cause))
        throw new DOMException('The operation was aborted due to timeout', 'TimeoutError')
      throw error instanceof FacadeError || !(cause instanceof FacadeError) ? error : cause
    }
  })
}

function targetOfFetch([input, init]: Args): [method: string, url: URL] | undefined {
  const given = Object(input) as Partial<Request>
  const url = parseUrl(given.url ?? String(input as string | URL))
  return url && [(init?.method ?? given.method ?? 'GET').toUpperCase(), url]
}

/** `fetch` refuses some ports before it reaches undici. Tests name port 1 or 9 so that nothing real can answer. */
async function answerOnBadPort(route: Route, args: Args, error: unknown): Promise<Response> {
  const isBadPort = (error as { cause?: Error } | undefined)?.cause?.message === 'bad port'
  if (!isBadPort || (Object(args[0]) as Partial<Request>).bodyUsed) throw error
  const warning: Route = (method, url) => {
    const responder = route(method, url)
    if (responder)
      warnOnce(`Http.fake() answers ${url.host}, but outside tests fetch refuses that port. Use another.`)
    return responder
  }
  return fetchWithoutUndici(warning, () => Promise.reject(error), args)
}

/** The `fetch` of Bun and Deno is native code that takes no connection from us, so it gets the reply as it is. */
export async function fetchWithoutUndici(
  route: Route,
  real: Fetch,
  args: Args,
  redirects = 0,
): Promise<Response> {
  const target = targetOfFetch(args)
  const responder = target && route(...target)
  if (!responder) return real(...args)
  const [, url] = target
  try {
    const request = new Request(...args)
    const { method, headers, redirect, signal } = request
    const bytes = Buffer.from(await request.arrayBuffer())
    const body = bytes.length > 0 ? bytes : undefined
    const init = { ...args[1], method, headers, body, signal }
    signal.throwIfAborted()
    const forward = () => asRouted(() => real(url, { ...init, redirect: 'manual' }))
    const answer = responder.answer({ headers, bytes, forward }).catch((cause: unknown) => {
      throw new TypeError('fetch failed', { cause })
    })
    const response = await waitFor(answer, { signal })
    if (redirect === 'manual' || !isRedirect(response)) {
      const stream = method === 'HEAD' ? null : response.body?.pipeThrough(new TransformStream(), { signal })
      return withProperties(new Response(stream, response), { url: url.href.replace(/#.*/, '') })
    }
    discard(response)
    if (redirect === 'error') throw new TypeError('fetch failed', { cause: new Error('unexpected redirect') })
    const next = nextHop({ method, url, headers: Object.fromEntries(headers), body }, response, redirects)
    const following = fetchWithoutUndici(
      route,
      real,
      [next.url, { ...init, ...next } as RequestInit],
      redirects + 1,
    )
    return withProperties(await following, { redirected: true })
  } finally {
    responder.end()
  }
}
