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
  /** Set on the mail's `icalEvent`, which also goes beside the text and the HTML if the transport can do that. */
  readonly isInvite?: true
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
  /** With those of `inReplyTo`, `references` and `priority`. The values of a repeated header are joined by commas. */
  readonly headers: Readonly<Record<string, string>>
  /** The single values of each repeated header, if there is one. Write these in place of the joined value. */
  readonly repeatedHeaders?: Readonly<Record<string, readonly string[]>>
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
  /** Set if the mail went out for this recipient and no reply came, so a retry may give a second copy. */
  readonly unconfirmed?: boolean
}

/** What a server answered when it accepted the mail. */
export interface Receipt {
  readonly recipients: readonly string[]
  /** Such as `'250 Ok: queued as 4F2A1'`. */
  readonly response?: string
  /** The provider's own id for the mail, by which its logs and bounce reports know it. */
  readonly serverMessageId?: string
}

export interface TransportResult {
  /** Every recipient who is not listed here counts as accepted. */
  readonly refusals?: readonly Refusal[] | undefined
  readonly response?: string | undefined
  readonly serverMessageId?: string | undefined
  readonly receipts?: readonly Receipt[] | undefined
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

export interface SendResult extends Omit<Receipt, 'recipients'> {
  readonly messageId: string
  /** Set if the mail was queued because of its `static queued`. No server has seen it yet, so the lists are empty. */
  readonly queued?: true
  readonly accepted: string[]
  readonly rejected: string[]
  /** The reason for each address in `rejected`. */
  readonly refusals: Refusal[]
  /** Set if the server took the recipients in several parts. `response` and `serverMessageId` are of the first. */
  readonly receipts?: readonly Receipt[]
}
