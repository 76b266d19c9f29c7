import { messageOf, retryAfterOf, show, waitFor } from '@facade/core/support'
import { WebhookError } from '../../errors.ts'

export interface WebhookRequest {
  /** Stands for the webhook in errors. Even the host can be the secret, as a random subdomain. */
  readonly channel: string
  readonly url: URL
  readonly headers: Readonly<Record<string, string>>
  readonly body: string
  /** In milliseconds. */
  readonly timeout: number
  readonly signal: AbortSignal
  readonly secrets: readonly string[]
}

/** How much of a refusal is read, for the reason in it. Nothing is read of a success. */
const MAX_REPLY_BYTES = 200
const MIN_SECRET_WORD_LENGTH = 3
const WORD = /[\p{L}\p{N}]+/gu

/** Resolves on a 2xx status. */
export async function post(request: WebhookRequest): Promise<void> {
  const { timeout, signal } = request
  signal.throwIfAborted()
  const controller = new AbortController()
  const sending = send(request, controller.signal)
  try {
    await waitFor(sending, { signal, timeout, clock: 'real' })
  } finally {
    controller.abort()
  }
  // After a time-out, the aborted request says how far it had come.
  await sending
}

async function send(request: WebhookRequest, signal: AbortSignal): Promise<void> {
  const { url, headers, body } = request
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body,
    redirect: 'manual',
    signal,
  }).catch((error: unknown) => {
    throw signal.aborted ? timedOut(request) : unavailable(request, error)
  })
  if (!response.ok) throw refused(request, response, await readStartOfBody(response))
  await response.body?.cancel().catch(() => {})
}

/** The status has decided the outcome, so a body that breaks off or never comes only gives less to quote. */
async function readStartOfBody({ body }: Response): Promise<string> {
  let bytes = Buffer.alloc(0)
  try {
    for await (const chunk of body ?? []) {
      bytes = Buffer.concat([bytes, (chunk as Uint8Array).subarray(0, MAX_REPLY_BYTES - bytes.length)])
      if (bytes.length >= MAX_REPLY_BYTES) break
    }
  } catch {
    // What has come so far will do.
  }
  return bytes.toString()
}

function isRetryable(status: number): boolean {
  return status >= 500 ? status !== 501 && status !== 505 : status === 408 || status === 425 || status === 429
}

function refused({ channel, secrets }: WebhookRequest, response: Response, reply: string): WebhookError {
  const { status } = response
  const retryable = isRetryable(status)
  const isRedirect = status >= 300 && status < 400
  const quote = isRedirect || reply.trim() === '' ? '' : `: ${show(redact(reply.trim(), secrets))}`
  const advice = isRedirect
    ? 'Redirects are not followed, so give the final URL.'
    : retryable
      ? 'A later attempt may succeed.'
      : 'Check its URL, and what it expects in the body.'
  return new WebhookError(
    'E_WEBHOOK_REFUSED',
    `The webhook of '${channel}' answered ${status}${quote}. ${advice}`,
    {
      retryable,
      status,
      retryAfter: retryAfterOf(response),
    },
  )
}

function timedOut({ channel, timeout }: WebhookRequest): WebhookError {
  return new WebhookError(
    'E_WEBHOOK_TIMEOUT',
    `The webhook of '${channel}' did not answer within ${timeout} ms. It may have got the message all the same.`,
    { retryable: true },
  )
}

/** The original error has the address in its message, its stack and its fields, so the cause is a cleaned copy. */
function unavailable({ channel, secrets }: WebhookRequest, error: unknown): WebhookError {
  const original = (Object(error) as { cause?: unknown }).cause ?? error
  const { code } = Object(original) as { code?: unknown }
  // With a code, the message would add only an address, which may be one that the name was resolved to.
  const reason = typeof code === 'string' ? code : redact(messageOf(original), secrets)
  return new WebhookError(
    'E_WEBHOOK_UNAVAILABLE',
    `The webhook of '${channel}' could not be reached (${reason}). Check its URL, and that it is up.`,
    { retryable: true, cause: Object.assign(new Error(reason), { code }) },
  )
}

/** Servers echo the URL, as in `Cannot POST /hooks/…`, and may escape it or be cut off. So this goes by words. */
function redact(text: string, secrets: readonly string[]): string {
  const whole = secrets.join(' ').toLowerCase()
  const secretWords = whole.match(WORD) ?? []
  return text.replaceAll(WORD, (found) => {
    const word = found.toLowerCase()
    const isPartOfSecret = word.length >= MIN_SECRET_WORD_LENGTH && whole.includes(word)
    const containsSecret = secretWords.some((secret) =>
      secret.length > MIN_SECRET_WORD_LENGTH ? word.includes(secret) : word === secret,
    )
    return isPartOfSecret || containsSecret ? '…' : found
  })
}
