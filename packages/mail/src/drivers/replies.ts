import { messageOf } from '@facade/core/support'
import type { Refusal, RenderedMessage, TransportResult } from '../contract.ts'
import { MailDeliveryError } from '../errors.ts'
import { refusalsFor } from '../sending/deliver.ts'
import { readHttpRefusal } from './http-errors.ts'
import { saysTooManyRecipients } from './limits.ts'
import { serverMessageIdOf } from './server-message-id.ts'

/** What nodemailer's errors and results may have. Other people's transports fill in less of it. */
export interface Reply {
  readonly code?: string | undefined
  readonly originalCode?: string | undefined
  readonly command?: string | undefined
  readonly response?: string | undefined
  readonly responseCode?: number | undefined
  readonly timeoutType?: string | undefined
  readonly recipient?: string | undefined
  readonly rejected?: readonly (string | { address: string })[] | undefined
  readonly rejectedErrors?: readonly Reply[] | undefined
}

export const BAD_CERTIFICATE = /CERT|SELF_SIGNED|UNABLE_TO_(?:GET|VERIFY)/
export const NOT_TLS = /WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG/
/** Nodemailer's own checks of a mail, which it would fail again. */
const INVALID_MAIL_CODES = new Set(['EENVELOPE', 'EMESSAGE', 'EMAXRECIPIENTS'])
const CONNECTION_CODES = new Set(['ECONNECTION', 'ESOCKET', 'ETIMEDOUT', 'EDNS', 'ETLS', 'EPROTOCOL'])

/** A 503 is about the order of commands on one connection, and says nothing about the mail. */
function isTemporary(responseCode: number | undefined): boolean {
  return responseCode === undefined || responseCode < 500 || responseCode === 503
}

export function isConnectionFailure(error: unknown): boolean {
  const { code = '', responseCode } = Object(error) as Reply
  return responseCode === undefined ? CONNECTION_CODES.has(code) : responseCode === 421
}

export function toTransportResult(reply: Reply): TransportResult {
  const response = typeof reply.response === 'string' ? reply.response : undefined
  return { refusals: refusalsOf(reply), response, serverMessageId: response && serverMessageIdOf(response) }
}

function refusalsOf({ rejected = [], rejectedErrors = [] }: Reply): Refusal[] {
  return rejected.map((entry) => {
    const address = typeof entry === 'string' ? entry : entry.address
    const reply = rejectedErrors.find(({ recipient }) => recipient === address)
    return {
      address,
      retryable:
        reply !== undefined &&
        (isTemporary(reply.responseCode) || saysTooManyRecipients(reply.response ?? '')),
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
  const http = responseCode === undefined ? readHttpRefusal(cause) : undefined
  const retryable = http?.retryable ?? (isTemporary(responseCode) || refusals.some((each) => each.retryable))

  if (code === 'EAUTH')
    return error('E_MAIL_AUTH', retryable, 'refused the login', 'Check the user and the password.')
  if (http?.isAboutLogin)
    return error('E_MAIL_AUTH', retryable, 'refused the login', 'Check the key and its permissions.')
  if (NOT_TLS.test(originalCode)) {
    const advice = 'For a port that starts in plain text, such as 587, use smtp:// or `secure: false`.'
    return error('E_MAIL_TLS', false, 'did not answer with TLS', advice)
  }
  if (BAD_CERTIFICATE.test(originalCode)) {
    const advice = 'Check the host against the certificate, and give a private authority in `tls.ca`.'
    return error('E_MAIL_TLS', false, 'could not be trusted', advice)
  }
  if (code === 'ETLS' && responseCode !== undefined) {
    const advice = 'Use a port with TLS or, on a network that you trust, set `requireTLS: false`.'
    return error('E_MAIL_TLS', retryable, 'would not encrypt', advice)
  }
  if (responseCode === 530)
    return error(
      'E_MAIL_REFUSED',
      false,
      'refused the mail',
      'It wants a login or TLS: check `auth` and the port.',
    )
  if (responseCode !== undefined || http)
    return error(
      'E_MAIL_REFUSED',
      retryable,
      'refused the mail',
      retryable ? 'Try again later.' : 'A retry will not help.',
    )
  if (INVALID_MAIL_CODES.has(code ?? ''))
    return error('E_MAIL_REFUSED', false, 'was not sent the mail', 'A retry will not help.')
  if (reply.timeoutType === 'GREETING_TIMEOUT') {
    const advice = 'If the port expects TLS from the first byte, as 465 does, use smtps:// or `secure: true`.'
    return error('E_MAIL_UNAVAILABLE', true, 'took the connection but sent no greeting', advice)
  }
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
