import type { HttpBody } from '../contract.ts'
import { HttpConnectionError } from '../errors.ts'
import { isStream } from './body.ts'
import { isForAnyOrigin } from './headers.ts'
import { parseUrl } from './urls.ts'

/** One request on the wire. A call has another for each redirect. */
export interface Hop {
  readonly method: string
  readonly url: URL
  /** With names in lower case. */
  readonly headers: Readonly<Record<string, string>>
  readonly body: HttpBody | undefined
}

/** As many as `fetch` follows. */
const MAX_REDIRECTS = 20
const REDIRECTS = new Set([301, 302, 303, 307, 308])

export function isRedirect({ status, headers }: Response): boolean {
  return REDIRECTS.has(status) && headers.has('location')
}

/** The request that a redirect asks for. `count` is how many came before it. */
export function nextHop(hop: Hop, { status, headers }: Response, count: number): Hop {
  const refuse = (problem: string) =>
    new HttpConnectionError('E_HTTP_REDIRECT', `${hop.method} ${hop.url.host} ${problem}`)
  if (count >= MAX_REDIRECTS) throw refuse(`redirected more than ${MAX_REDIRECTS} times.`)
  // A header's bytes are read as Latin-1, and some servers do not escape the UTF-8 of a path.
  const url = parseUrl(Buffer.from(headers.get('location')!, 'latin1').toString(), hop.url)
  if (!url || url.username || url.password)
    throw refuse('redirected to something that is not a plain http:// or https:// URL.')

  const becomesGet = status === 303 ? hop.method !== 'HEAD' : status < 303 && hop.method === 'POST'
  if (!becomesGet && isStream(hop.body))
    throw refuse(
      'redirected, and a stream cannot be sent twice. Use the final URL, or give a Blob or a Buffer.',
    )
  // `fetch` holds back only three headers from another origin, and would pass on an `X-Api-Key`.
  const kept = Object.entries(hop.headers).filter(
    ([name]) =>
      (url.origin === hop.url.origin || isForAnyOrigin(name)) && !(becomesGet && name.startsWith('content-')),
  )
  return {
    method: becomesGet ? 'GET' : hop.method,
    url,
    headers: Object.fromEntries(kept),
    body: becomesGet ? undefined : hop.body,
  }
}
