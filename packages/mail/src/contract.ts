import type { Driver } from '@facade/core'

/** A checked address. The name has no line break, and is not encoded or quoted. */
export interface Mailbox {
  readonly address: string
  readonly name?: string
}

export interface RenderedAttachment {
  readonly filename: string
  readonly contentType: string
  readonly content: Uint8Array
  /** Set on an inline image, which the HTML shows as `<img src="cid:…">`. */
  readonly cid?: string
}

/** What a transport gets: plain, checked data, with nothing left to render, read or fetch. */
export interface RenderedMessage {
  /** In angle brackets. It is the same on every retry. */
  readonly messageId: string
  readonly date: Date
  /**
   * Deliver to these addresses and to no others. At first they are all of `to`, `cc` and `bcc`. When queued
   * mail is retried, those who have it already are left out.
   */
  readonly recipients: readonly string[]
  /** Where bounces go. */
  readonly returnPath: string
  readonly from: Mailbox
  readonly to: readonly Mailbox[]
  readonly cc: readonly Mailbox[]
  /** Never put these into the message itself. */
  readonly bcc: readonly Mailbox[]
  readonly replyTo: readonly Mailbox[]
  readonly subject: string
  readonly headers: Readonly<Record<string, string>>
  readonly html: string | undefined
  readonly text: string
  readonly attachments: readonly RenderedAttachment[]
}

/** Why a server would not take the mail for one recipient. */
export interface Refusal {
  readonly address: string
  /** Whether a later attempt could succeed, as after an SMTP 4xx reply. */
  readonly retryable: boolean
  readonly reason: string
}

export interface TransportResult {
  /** Every recipient who is not listed here counts as accepted. */
  readonly refusals?: readonly Refusal[] | undefined
}

export interface TransportContext {
  /** Aborts when the job of a queued mail runs out of time. */
  readonly signal?: AbortSignal | undefined
}

/**
 * Delivers mail.
 *
 * @example
 * const inbox: RenderedMessage[] = []
 * const inboxTransport = (): MailTransport => ({ send: async (message) => void inbox.push(message) })
 */
export interface MailTransport extends Driver {
  /**
   * Throws only if nobody is known to have the mail. A `MailDeliveryError` says whether to retry, and any other
   * error counts as worth a retry.
   */
  send(message: RenderedMessage, context: TransportContext): Promise<TransportResult | void>
}

export interface SendResult {
  readonly messageId: string
  readonly accepted: string[]
  readonly rejected: string[]
  /** The reason for each address in `rejected`. */
  readonly refusals: Refusal[]
}
