import { show } from '@facade/core/support'
import { NotificationError } from '../errors.ts'

const FORMAT_VERSION = 1

/** The data of a queued notification's job. Later releases must keep reading it. */
export interface StoredNotification {
  readonly v: number
  readonly id: string
  readonly channel: string
  readonly message: unknown
}

/** The id is made here, so that every attempt has the same one. */
export function toStored(channel: string, message: unknown): StoredNotification {
  return { v: FORMAT_VERSION, id: crypto.randomUUID(), channel, message }
}

export function assertReadable(stored: StoredNotification): void {
  const { v, id, channel } = Object(stored) as Partial<StoredNotification>
  if (v === FORMAT_VERSION && typeof id === 'string' && typeof channel === 'string') return
  throw new NotificationError(
    'E_NOTIFICATION_UNREADABLE',
    `This job is not a notification in version ${FORMAT_VERSION} of the stored format (its version is ${show(v)}). ` +
      'If a later release queued it, update this worker and retry the job.',
  )
}
