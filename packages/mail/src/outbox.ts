import type { Duration } from '@facade/core'
import type { MailQueueOptions, Settings } from './config.ts'
import type { RenderedMessage, SendResult } from './contract.ts'
import type { Mailable } from './mailable.ts'

export interface QueuedWith extends MailQueueOptions {
  delay?: Duration | Date | undefined
}

export interface Outgoing {
  /** Absent when a worker sends: only the rendered message was stored. */
  readonly mailable?: Mailable
  readonly message: RenderedMessage
  readonly settings: Settings
}

/** Where finished mail goes. It is all that the fake replaces. */
export interface Outbox {
  settings(mailer: string | undefined): Settings
  send(mail: Outgoing, signal?: AbortSignal): Promise<SendResult>
  queue(mail: Outgoing, options: QueuedWith): Promise<void>
  /** Makes shutdown wait for this work. */
  track<Result>(work: Promise<Result>): Promise<Result>
}
