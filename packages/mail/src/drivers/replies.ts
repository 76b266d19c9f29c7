import { messageOf } from '@facade/core/support'
import type { Refusal, RenderedMessage } from '../contract.ts'
import { MailDeliveryError } from '../errors.ts'
import { refusalsFor } from '../sending/deliver.ts'

/** What nodemailer's errors and results may have. Other people's transports fill in less of it. */
export interface Reply {
  readonly code?: string | undefined
  readonly originalCode?: string | undefined
  readonly command?: string | undefined
  readonly response?: string | undefined
  readonly responseCode?: number | undefined
  readonly recipient?: string | undefined
  readonly rejected?: readonly (string | { address: string })[] | undefined
  readonly rejectedErrors?: readonly Reply[] | undefined
}

const BAD_CERTIFICATE = /CERT|SELF_SIGNED|UNABLE_TO_(?:GET|VERIFY)|WRONG_VERSION_NUMBER/
const CONNECTION_CODES = new Set(['ECONNECTION', 'ESOCKET', 'ETIMEDOUT', 'EDNS', 'ETLS', 'EPROTOCOL'])

/** A 503 is about the order of commands on one connection, and says nothing about the mail. */
function isTemporary(responseCode: number | undefined): boolean {
  return responseCode === undefined || responseCode < 500 || responseCode === 503
}

export function isConnectionFailure(error: unknown): boolean {
  const { code = '', responseCode } = Object(error) as Reply
  return responseCode === undefined ? CONNECTION_CODES.has(code) : responseCode === 421
}

export function refusalsOf({ rejected = [], rejectedErrors = [] }: Reply): Refusal[] {
  return rejected.map((entry) => {
    const address = typeof entry === 'string' ? entry : entry.address
    const reply = rejectedErrors.find(({ recipient }) => recipient === address)
    return {
      address,
      retryable: reply !== undefined && isTemporary(reply.responseCode),
      reason: reply?.response ?? 'no reason was given',
    }
  })
}

/** Turns an error of nodemailer into ours. `server` is how a sentence about it starts. */
export function toDeliveryError(
  cause: unknown,
  server: string,
  message?: RenderedMessage,
): MailDeliveryError {
  const reply = Object(cause) as Reply
  const { code, originalCode = '' } = reply
  const responseCode =
    reply.responseCode !== undefined && reply.responseCode >= 400 ? reply.responseCode : undefined
  const refusals = message ? refusalsFor(message, refusalsOf(reply)) : []
  const error = (kind: MailDeliveryError['code'], retryable: boolean, problem: string, advice: string) =>
    new MailDeliveryError(kind, `${server} ${problem}: ${messageOf(cause).trim()}. ${advice}`, {
      retryable,
      responseCode,
      refusals,
      cause,
    })
  const retryable = isTemporary(responseCode)

  if (code === 'EAUTH')
    return error('E_MAIL_AUTH', retryable, 'refused the login', 'Check the user and the password.')
  if (BAD_CERTIFICATE.test(originalCode)) {
    const advice = 'Check `secure` against the port, and give a private authority in `tls.ca`.'
    return error('E_MAIL_TLS', false, 'could not be trusted', advice)
  }
  if (code === 'ETLS' && responseCode !== undefined) {
    const advice = 'Use a port with TLS or, on a network that you trust, set `requireTLS: false`.'
    return error('E_MAIL_TLS', retryable, 'would not encrypt', advice)
  }
  if (responseCode !== undefined)
    return error(
      'E_MAIL_REFUSED',
      retryable,
      'refused the mail',
      retryable ? 'Try again later.' : 'A retry will not help.',
    )
  if (code === 'ECANCELED') return error('E_MAIL_UNAVAILABLE', true, 'did not get the mail', 'Send it again.')
  if (isConnectionFailure(cause) || code === 'EPROTOCOL')
    return error(
      'E_MAIL_UNAVAILABLE',
      true,
      'is unavailable',
      'Check the host and the port, or try again later.',
    )
  return error('E_MAIL_FAILED', true, 'failed', 'See the cause.')
}
