import type { BaseNotification, NotificationQueueOptions } from '../compose/notification.ts'
import type { NotificationChannel } from '../contract.ts'
import type { NotificationFailure } from '../errors.ts'

/** Stands between the API and the channels. A fake has its own, and shares all the code above it. */
export interface NotificationBackend {
  /** Set if no channel delivers, so that the fakes of other services have nothing to wait for. */
  readonly isFake?: true
  /** `undefined` only from a fake that has no application to tell it what the name stands for. */
  channel(name: string): NotificationChannel | undefined
  deliver(prepared: PreparedMessage): Promise<void>
  queue(prepared: PreparedMessage, options: NotificationQueueOptions): Promise<void>
  /** Is given the work of each call, for shutdown to wait for or a fake to record. That work never rejects. */
  track(work: Promise<readonly RecipientResult[]>, requests: readonly RecipientRequest[]): void
}

/** What a channel's `prepare` made, with that channel. */
export interface PreparedMessage {
  readonly channelName: string
  readonly channel: NotificationChannel | undefined
  readonly message: unknown
}

/** The part of one call that is for one recipient. */
export interface RecipientRequest {
  readonly notifiable: object
  readonly notification: BaseNotification
  /** Present if it is to be queued. */
  readonly options: NotificationQueueOptions | undefined
  readonly isSendNow: boolean
}

export interface RecipientResult extends RecipientRequest {
  /** Those on which it was delivered or queued. */
  readonly channels: readonly string[]
  readonly failures: readonly ChannelFailure[]
}

export type ChannelFailure = Omit<NotificationFailure, 'notifiable'>
