import type { NotificationChannel } from './contract.ts'
import type { BaseNotification, NotificationQueueOptions } from './notification.ts'

/** A message that is ready for its channel. */
export interface Parcel {
  readonly name: string
  /** Absent where a fake has no application to tell it what a name stands for. */
  readonly channel: NotificationChannel | undefined
  readonly message: unknown
}

/** One call's share for one recipient. */
export interface Consignment {
  readonly notifiable: object
  readonly notification: BaseNotification
  /** Present if it is to be queued. */
  readonly options: NotificationQueueOptions | undefined
}

/** What takes messages away. It is all that the fake replaces. */
export interface Courier {
  channel(name: string): NotificationChannel | undefined
  deliver(parcel: Parcel): Promise<void>
  queue(parcel: Parcel, options: NotificationQueueOptions): Promise<void>
  /** Is given each call's work, which comes to the channels that took each consignment. It never rejects. */
  follow(work: Promise<readonly Handed[]>): void
}

export interface Handed extends Consignment {
  readonly channels: readonly string[]
}
