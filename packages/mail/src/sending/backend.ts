import type { Mailable } from '../compose/mailable.ts'
import type { RenderedMessage, SendResult } from '../contract.ts'
import type { QueuedWith } from '../queue/options.ts'
import type { MailerSettings } from './settings.ts'

/** A rendered mail, and the mailer that is to send it. */
export interface OutgoingMail {
  /** Absent when a worker sends: only the rendered message was stored. */
  readonly mailable?: Mailable
  readonly message: RenderedMessage
  readonly settings: MailerSettings
}

/** Stands between the API and the transports. A fake has its own, and shares all the code above it. */
export interface MailBackend {
  /** The checked config of this mailer, or of the default one. */
  settings(mailer: string | undefined): MailerSettings
  send(mail: OutgoingMail, signal?: AbortSignal): Promise<SendResult>
  queue(mail: OutgoingMail, options: QueuedWith): Promise<void>
  /** Makes shutdown wait for this work. */
  track<Result>(work: Promise<Result>): Promise<Result>
}
