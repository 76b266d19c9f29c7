import { retryAfterOf } from '@facade/core/support'
import { HttpConnectionError, HttpError } from '../errors.ts'
import { attempt } from './attempt.ts'
import type { HttpBackend } from './backend.ts'
import type { Policy } from './policy.ts'
import type { PreparedRequest } from './prepare.ts'
import { discard, tee } from './responses.ts'

const FIRST_BACKOFF = 250
const MAX_BACKOFF = 10_000

export async function sendWithRetries(request: PreparedRequest, backend: HttpBackend): Promise<Response> {
  const { policy, signal } = request
  const { retryWhen } = policy
  const sent = { count: 0 }
  for (let tries = 1; ; tries++) {
    const isLast = tries === request.tries
    let response: Response
    try {
      response = await attempt(request, backend, sent)
    } catch (error) {
      if (isLast || !(error instanceof HttpConnectionError) || signal?.aborted) throw error
      const isTransient = error.code !== 'E_HTTP_REDIRECT'
      if (!(retryWhen ? await retryWhen({ error, isTransient }) : isTransient)) throw error
      await backend.waitToRetry(backoffAfter(tries, policy), signal)
      continue
    }
    if (response.status < 400) return response

    const asked = (retryAfterOf(response) ?? 0) * 1000
    const mayRetry = !isLast && asked <= policy.maxRetryAfter
    const isTransient = isTransientStatus(response.status)
    let retries = mayRetry && isTransient
    if (mayRetry && retryWhen) {
      // It gets a copy, so that it may read the body that the caller will also read.
      const [kept, shown] = tee(response)
      response = kept
      retries = await retryWhen({ response: shown, isTransient })
      discard(shown)
    }
    if (!retries) {
      if (policy.throwOnError) throw refusal(request, response, tries)
      return response
    }
    discard(response)
    await backend.waitToRetry(Math.max(asked, backoffAfter(tries, policy)), signal)
  }
}

function isTransientStatus(status: number): boolean {
  return status >= 500 ? status !== 501 && status !== 505 : status === 408 || status === 425 || status === 429
}

function backoffAfter(tries: number, { backoff }: Policy): number {
  if (backoff) return backoff[tries - 1] ?? backoff.at(-1)!
  // Spread by a quarter each way, so that callers who failed together do not come back together.
  return Math.min(FIRST_BACKOFF * 2 ** (tries - 1) * (0.75 + Math.random() / 2), MAX_BACKOFF)
}

/** It quotes neither the path nor the body: a path can be a secret, and servers echo keys. */
function refusal({ method, url }: PreparedRequest, response: Response, tries: number): HttpError {
  const answering = response.redirected ? `, redirected to ${new URL(response.url).host},` : ''
  const count = tries > 1 ? ` at the last of ${tries} tries` : ''
  return new HttpError(
    `${method} ${url.host}${answering} answered ${response.status}${count}. The error's response has the body.`,
    response,
  )
}
