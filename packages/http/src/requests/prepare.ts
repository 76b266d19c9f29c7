import { ConfigError } from '@facade/core'
import { checkOptions, invalidArgument, knownOptions, warnOnce } from '@facade/core/support'
import type { HttpMiddleware, HttpOptions } from '../contract.ts'
import { bodyOf, isStream } from './body.ts'
import type { ClientDefaults } from './clients.ts'
import { addHeaders, TOKEN } from './headers.ts'
import { readMiddleware, readPolicy, SHARED_OPTIONS, type Policy } from './policy.ts'
import type { Hop } from './redirects.ts'
import { addQuery, resolveUrl, takeCredentials, toSearchParams } from './urls.ts'

/** A call, checked and merged with its client's defaults. */
export interface PreparedRequest extends Hop {
  readonly policy: Policy
  /** Outermost first. */
  readonly middleware: readonly HttpMiddleware[]
  /** Those of the policy, or 1 if the request cannot be repeated. */
  readonly tries: number
  readonly signal: AbortSignal | undefined
}

const CALL_OPTIONS = knownOptions<HttpOptions>('an Http request', {
  ...SHARED_OPTIONS,
  json: true,
  form: true,
  body: true,
  signal: true,
})

const IDEMPOTENT_METHODS = new Set(['GET', 'HEAD', 'PUT', 'DELETE', 'OPTIONS', 'QUERY'])

export function prepare(
  givenMethod: string,
  target: string | URL,
  options: HttpOptions = {},
  client: ClientDefaults,
): PreparedRequest {
  checkOptions(options, CALL_OPTIONS)
  if (typeof givenMethod !== 'string' || !TOKEN.test(givenMethod))
    throw invalidArgument("The method comes first, as in Http.send('OPTIONS', url).")
  const method = givenMethod.toUpperCase()
  if (client.problem) throw new ConfigError('E_CONFIG_INVALID', client.problem)
  const url = resolveUrl(target, client.baseUrl)
  if (!url)
    throw invalidArgument(`A ${method} needs a URL that starts with http:// or https://. ${client.advice}`)

  // A token for the client's own service, in a header or from middleware, must not follow a URL that someone else chose.
  const isOwnOrigin = !client.baseUrl || client.baseUrl.origin === url.origin
  if (options.query !== undefined) addQuery(url, toSearchParams(options.query, 'query'))
  if (isOwnOrigin && client.query.length > 0)
    addQuery(url, new URLSearchParams(client.query.filter(([name]) => !url.searchParams.has(name))))

  const body = bodyOf(options)
  if (body && (method === 'GET' || method === 'HEAD'))
    throw invalidArgument(`A ${method} has no body. Give its values as query.`)

  const headers = isOwnOrigin ? { ...client.headers } : {}
  // A client's own type may name a dialect of JSON, but cannot be right for a form, which also needs its boundary.
  if (body?.isForm) delete headers['content-type']
  if (body?.type) headers['content-type'] ??= body.type
  if (body?.length !== undefined) headers['content-length'] = String(body.length)
  const authorization = takeCredentials(url)
  if (authorization) headers.authorization = authorization
  addHeaders(headers, options.headers)

  const policy = readPolicy(options, client.policy)
  const obstacle = policy.tries > 1 ? whyNotRepeatable(method, headers, body?.content, policy) : undefined
  // A client's tries are meant for those of its requests that can have them.
  if (obstacle && options.tries !== undefined)
    warnOnce(`A ${method} to ${url.host} gets one try only. ${obstacle}`)
  if (options.retryWhen && policy.tries === 1)
    warnOnce(`A ${method} to ${url.host} has a retryWhen, but one try only. Give it tries as well.`)
  const tries = obstacle ? 1 : policy.tries
  const middleware = [...(isOwnOrigin ? client.middleware : []), ...readMiddleware(options)]
  const signal = checkSignal(options.signal)
  return { method, url, headers, body: body?.content, policy, middleware, tries, signal }
}

function checkSignal(signal: AbortSignal | undefined): AbortSignal | undefined {
  if (!signal) return undefined
  if (typeof signal.throwIfAborted !== 'function')
    throw invalidArgument('The signal is an AbortSignal, such as controller.signal.')
  // One signal often stops many requests, which Node 20 would warn of as a leak. `fetch` lifts the limit too.
  process.getBuiltinModule('node:events').setMaxListeners(0, signal)
  return signal
}

function whyNotRepeatable(
  method: string,
  headers: Hop['headers'],
  body: unknown,
  policy: Policy,
): string | undefined {
  if (isStream(body)) return 'A stream cannot be sent twice. Give a Blob or a Buffer.'
  const hasKey = Boolean(headers['idempotency-key'] || headers['x-idempotency-key'])
  if (policy.idempotent ?? (IDEMPOTENT_METHODS.has(method) || hasKey)) return undefined
  return 'Give it an Idempotency-Key header, or idempotent: true if it does no harm twice.'
}
