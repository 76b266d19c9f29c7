import type { Recording } from '@facade/core/support'
import type { Mailable } from '../compose/mailable.ts'
import type { RenderedMessage, SendResult } from '../contract.ts'
import type { QueuedWith } from '../queue/options.ts'
import type { MailerSettings, MailerSource } from './settings.ts'

/** A rendered mail, and the mailer that is to send it. */
export interface OutgoingMail {
  /** Absent when a worker sends: only the rendered message was stored. */
  readonly mailable?: Mailable
  /** From {@link MailBackend.record}. */
  readonly recording?: Recording<Mailable> | undefined
  /** The one in which it was rendered. A worker does not know it. */
  readonly locale?: string | undefined
  readonly message: RenderedMessage
  readonly settings: MailerSettings
}

/** What was done with a mail. */
export type Verb = 'sent' | 'queued'

/** Stands between the API and the transports. A fake has its own, and shares all the code above it. */
export interface MailBackend {
  /** The checked config of this mailer, or of the default one. */
  settings(mailer: MailerSource): MailerSettings
  send(mail: OutgoingMail, signal?: AbortSignal): Promise<SendResult>
  queue(mail: OutgoingMail, options: QueuedWith): Promise<void>
  /** Lets a fake keep the mailable as it is at the call, since rendering takes time. */
  record?(mailable: Mailable): Recording<Mailable>
  /** Makes shutdown, or the assertions of a fake, wait for this work. */
  track<Result>(work: Promise<Result>, verb?: Verb, mailable?: Mailable): Promise<Result>
}
