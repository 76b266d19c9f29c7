import { ConfigError, FacadeError } from '@facade/core'
import { brand, isThenable } from '@facade/core/support'
import type { Refusal } from './contract.ts'

/** The mail cannot be sent as it is. No transport has seen it. */
export class MailError extends FacadeError<
  | 'E_MAIL_NO_RECIPIENT'
  | 'E_MAIL_NO_SENDER'
  | 'E_MAIL_ADDRESS_INVALID'
  | 'E_MAIL_HEADER_INVALID'
  | 'E_MAIL_CONTENT_INVALID'
  | 'E_MAIL_ATTACHMENT_INVALID'
  | 'E_MAIL_TOO_LARGE'
  | 'E_MAIL_UNREADABLE'
  | 'E_MAIL_NOT_QUEUEABLE'
> {
  static {
    brand(this, '@facade/mail:MailError')
  }

  override name = 'MailError'
}

export interface MailDeliveryErrorOptions {
  retryable: boolean
  kind?: MailDeliveryError['kind']
  retryAfter?: number | undefined
  responseCode?: number | undefined
  refusals?: readonly Refusal[] | undefined
  cause?: unknown
}

/** A transport did not deliver the mail to anyone or, with `E_MAIL_UNCONFIRMED`, cannot tell if it did. */
export class MailDeliveryError extends FacadeError<
  | 'E_MAIL_REFUSED'
  | 'E_MAIL_UNAVAILABLE'
  | 'E_MAIL_UNCONFIRMED'
  | 'E_MAIL_AUTH'
  | 'E_MAIL_TLS'
  | 'E_MAIL_FAILED'
> {
  static {
    brand(this, '@facade/mail:MailDeliveryError')
  }

  override name = 'MailDeliveryError'
  /** Whether a later attempt could succeed. Queued mail is retried only then. */
  readonly retryable: boolean
  /** What an `E_MAIL_REFUSED` is about, if the transport can tell, as those for the providers' APIs can. */
  readonly kind: 'sender' | 'recipient' | 'size' | 'rate' | 'quota' | undefined
  /** How many seconds the provider asks you to wait, if it says. Queued mail waits at least so long. */
  readonly retryAfter: number | undefined
  /** The server's reply code, such as 550, or the HTTP status of a provider's API, if there was one. */
  readonly responseCode: number | undefined
  /** The reason for each recipient, if they were refused one by one. */
  readonly refusals: readonly Refusal[]

  constructor(code: MailDeliveryError['code'], message: string, options: MailDeliveryErrorOptions) {
    super(code, message, 'cause' in options ? { cause: options.cause } : undefined)
    this.retryable = options.retryable
    this.kind = options.kind
    this.retryAfter = options.retryAfter
    this.responseCode = options.responseCode
    this.refusals = options.refusals ?? []
  }
}

export function configError(message: string): ConfigError {
  return new ConfigError('E_CONFIG_INVALID', message)
}

/** Names a wrong value by its kind alone: it may be a whole user record, with secrets in it. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value)
  if (Array.isArray(value)) return 'an array'
  if (isThenable(value)) return 'a promise'
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`
}
