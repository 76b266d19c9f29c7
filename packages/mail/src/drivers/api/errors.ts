import { TestingError } from '@facade/core'
import { messageOf } from '@facade/core/support'
import { identityOf } from '../../compose/addresses.ts'
import type { RenderedMessage } from '../../contract.ts'
import { MailDeliveryError } from '../../errors.ts'
import { BAD_CERTIFICATE, NOT_TLS } from '../replies.ts'

/** For each reason why a provider does not take a mail: our code, whether to retry, what happened and what to do. */
const PROBLEMS = {
  key: ['E_MAIL_AUTH', false, 'refused the key', 'Check the key, its permissions and its region.'],
  expiredKey: ['E_MAIL_AUTH', true, 'refused the key for now', "Check the key's lifetime, and the clock."],
  sender: [
    'E_MAIL_REFUSED',
    false,
    'refused the sender',
    'Verify the address or the domain of `from` there.',
  ],
  recipient: ['E_MAIL_REFUSED', false, 'refused a recipient', 'A retry will not help.'],
  size: ['E_MAIL_REFUSED', false, 'found the mail too large', 'Send a link in place of an attachment.'],
  rate: ['E_MAIL_REFUSED', true, 'is rate limiting', 'Try again later, or queue the mail.'],
  quota: ['E_MAIL_REFUSED', true, 'says that the quota is used up', 'Wait for it to reset, or raise it.'],
  transient: ['E_MAIL_REFUSED', true, 'refused the mail for now', 'Try again later.'],
  invalid: ['E_MAIL_REFUSED', false, 'refused the mail', 'A retry will not help.'],
  url: ['E_MAIL_REFUSED', false, 'has no API at this URL', 'Check the URL. Redirects are not followed.'],
  outage: ['E_MAIL_UNAVAILABLE', true, 'is unavailable', 'Try again later.'],
  gateway: ['E_MAIL_UNCONFIRMED', true, 'did not confirm the mail', 'It may still go out.'],
} as const

export type Problem = keyof typeof PROBLEMS

const KINDS = ['sender', 'recipient', 'size', 'rate', 'quota'] as const

const PROBLEM_OF_STATUS: Readonly<Record<number, Problem>> = {
  401: 'key',
  402: 'quota',
  403: 'key',
  404: 'url',
  405: 'url',
  408: 'transient',
  413: 'size',
  429: 'rate',
  504: 'gateway',
}

const NOT_CONNECTED = /^(?:ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(?:HOST|NET)UNREACH|UND_ERR_CONNECT_TIMEOUT)$/
const MAX_REASON_LENGTH = 500

/** A provider's answer that it has not taken the mail. */
export interface Rejection {
  /** In the provider's words. */
  readonly reason: string
  /** Without it, the HTTP status decides. */
  readonly problem?: Problem | undefined
  /** In seconds. */
  readonly retryAfter?: number | undefined
  /** Who is meant by the problem `recipient`. Without it, those whom `reason` names. */
  readonly recipients?: readonly string[] | undefined
}

export function rejectionError(
  provider: string,
  message: RenderedMessage,
  rejection: Rejection & { readonly status: number; readonly cause?: unknown },
): MailDeliveryError {
  const { status, retryAfter, cause, problem = problemOf(status) } = rejection
  const [code, retryable, event, advice] = PROBLEMS[problem]
  const reason = rejection.reason
    .replaceAll(/\s+/g, ' ')
    .trim()
    .replace(/\.$/, '')
    .slice(0, MAX_REASON_LENGTH)
  const refused = problem === 'recipient' ? refusedBy(rejection, message.recipients) : []
  return new MailDeliveryError(
    code,
    `${provider} ${event} (${status})${reason && `: ${reason}`}. ${advice}`,
    {
      retryable,
      kind: KINDS.find((kind) => kind === problem),
      retryAfter: retryable ? retryAfter : undefined,
      responseCode: status,
      refusals: refused.map((address) => ({ address, retryable, reason })),
      ...(cause !== undefined && { cause }),
    },
  )
}

function refusedBy(rejection: Rejection, recipients: readonly string[]): readonly string[] {
  return recipients.length === 1
    ? recipients
    : (rejection.recipients ?? namedIn(rejection.reason, recipients))
}

function problemOf(status: number): Problem {
  return PROBLEM_OF_STATUS[status] ?? (status >= 500 ? 'outage' : status >= 400 ? 'invalid' : 'url')
}

/** Those of the addresses that a provider's sentence names. */
export function namedIn(text: string, addresses: readonly string[]): string[] {
  const words = text.split(/[\s,;:<>()]+/).map((word) => word.replaceAll(/^['"]|['".]+$/g, ''))
  const named = new Set(words.filter((word) => word.includes('@')).map(identityOf))
  return addresses.filter((address) => named.has(identityOf(address)))
}

/** For a request that got no answer. Only a failure to connect shows that the provider does not have the mail. */
export function connectionError(provider: string, cause: unknown): Error {
  if (cause instanceof TestingError) return cause
  // `fetch` has the socket's error as the cause of its own.
  const original = (Object(cause) as Error).cause ?? cause
  const { code = '', syscall, errors } = Object(original) as NodeJS.ErrnoException & { errors?: unknown }
  const reason = messageOf(original) || code
  if (BAD_CERTIFICATE.test(code) || NOT_TLS.test(code) || code === 'EPROTO') {
    return new MailDeliveryError(
      'E_MAIL_TLS',
      `${provider} could not be trusted: ${reason}. Check the URL, and give a private authority in NODE_EXTRA_CA_CERTS.`,
      { retryable: false, cause },
    )
  }
  // Node gives `errors` when it has tried to connect to each of a host's addresses.
  if (NOT_CONNECTED.test(code) || syscall === 'connect' || Array.isArray(errors)) {
    return new MailDeliveryError(
      'E_MAIL_UNAVAILABLE',
      `${provider} cannot be reached: ${reason}. Check the URL, or try again later.`,
      { retryable: true, cause },
    )
  }
  return unconfirmedError(provider, reason, { cause })
}

export function unconfirmedError(
  provider: string,
  reason: string,
  options?: ErrorOptions,
): MailDeliveryError {
  return new MailDeliveryError(
    'E_MAIL_UNCONFIRMED',
    `${provider} did not confirm the mail: ${reason}. It may still go out.`,
    { retryable: true, ...options },
  )
}

/** To send the mail without the feature would lose it unnoticed. */
export function unsupportedError(provider: string, feature: string): MailDeliveryError {
  return new MailDeliveryError(
    'E_MAIL_REFUSED',
    `${provider} was not sent the mail: its API does not take ${feature}. Leave that out, or use another transport.`,
    { retryable: false },
  )
}
