import type { DriverFactory } from '@facade/core'
import { retryAfterOf, withKnownOptions, type KnownOptions } from '@facade/core/support'
import type { MailTransport, RenderedMessage, TransportResult } from '../../contract.ts'
import { connectionError, rejectionError, unconfirmedError, unsupportedError } from './errors.ts'
import type { Rejection } from './errors.ts'
import { toApiKey, toBaseUrl, type HttpTransportOptions } from './options.ts'
import { ApiTransport, type MailApi } from './transport.ts'

export interface ApiRequest {
  readonly path: string
  readonly headers: Readonly<Record<string, string>>
  /** Anything but a form is sent as JSON. */
  readonly body: object
}

export interface ApiAnswer<Body> {
  readonly ok: boolean
  readonly status: number
  readonly headers: Headers
  /** The `message` of the JSON, or else the whole text. */
  readonly reason: string
  /** Empty if the answer is not JSON, as when it is a proxy's. */
  readonly body: Partial<Body>
}

/** How a mail becomes a request to one provider, and what its answer means. */
export interface HttpApi<Body> extends Omit<MailApi, 'send'> {
  readonly baseUrl: string
  /** The names of headers that the API refuses, or would not act on as the provider's SMTP server does. */
  readonly unsupportedHeaders?: RegExp
  toRequest(message: RenderedMessage, apiKey: string): Promise<ApiRequest>
  read(answer: ApiAnswer<Body>, message: RenderedMessage): TransportResult | Rejection
}

/** A transport that calls a provider's API with `fetch`. `define` runs when the transport is built. */
export function httpTransport<Body>(
  options: HttpTransportOptions,
  known: KnownOptions,
  define: () => HttpApi<Body>,
): DriverFactory<MailTransport> {
  return withKnownOptions(options, known, () => {
    const apiKey = toApiKey(options?.apiKey, known.place)
    const baseUrl = toBaseUrl(options.baseUrl, `\`baseUrl\` of ${known.place}`)
    const api = { ...define(), ...(baseUrl && { baseUrl }) }
    return new ApiTransport(
      { ...api, send: (message, signal) => post(api, apiKey, message, signal) },
      options.timeout,
    )
  })
}

async function post<Body>(
  api: HttpApi<Body>,
  apiKey: string,
  message: RenderedMessage,
  signal: AbortSignal,
): Promise<TransportResult> {
  refuseUnsupported(api, message)
  const { path, headers, body } = await api.toRequest(message, apiKey)
  const isForm = body instanceof FormData
  const response = await fetch(api.baseUrl + path, {
    method: 'POST',
    headers: {
      accept: 'application/json',
      'user-agent': 'facade-mail',
      ...(!isForm && { 'content-type': 'application/json' }),
      ...headers,
    },
    body: isForm ? body : JSON.stringify(body),
    // A redirect would take the mail, and perhaps the key, to another host.
    redirect: 'manual',
    signal,
  }).catch((cause: unknown) => {
    throw connectionError(api.name, cause)
  })
  // The status has decided the outcome, so a body that breaks off only gives less to report.
  const received = await response.text().catch(() => '')
  const { ok, status } = response
  const fields = Object(parseJson(received))
  const reason = [fields.message, fields.Message].find((each) => typeof each === 'string') ?? received
  const outcome = api.read({ ok, status, headers: response.headers, reason, body: fields }, message)
  if (!('reason' in outcome)) {
    // Some other server at that URL may answer every request with a 200.
    if (outcome.serverMessageId || outcome.refusals?.length || received.trim() === '') return outcome
    throw unconfirmedError(api.name, 'the answer has no id, so check `baseUrl`')
  }
  // A proxy's error page may quote the request's headers.
  const secrets = [apiKey, headers.authorization?.split(' ')[1] ?? apiKey]
  throw rejectionError(api.name, message, {
    ...outcome,
    status,
    reason: secrets.reduce((text, secret) => text.replaceAll(secret, '…'), outcome.reason),
    retryAfter: retryAfterOf(response) ?? outcome.retryAfter,
  })
}

function refuseUnsupported<Body>(
  { name, unsupportedHeaders }: HttpApi<Body>,
  message: RenderedMessage,
): void {
  // Each of these providers gets the bounces itself.
  if (message.returnPath !== message.from.address) throw unsupportedError(name, 'a `returnPath`')
  const header = Object.keys(message.headers).find((each) => unsupportedHeaders?.test(each))
  if (header !== undefined) throw unsupportedError(name, `the header ${header}`)
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
