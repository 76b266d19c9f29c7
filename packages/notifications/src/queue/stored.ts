import { checkStoredFormat, type StoredFormat } from '@facade/core/support'
import { NotificationError } from '../errors.ts'

const FORMAT: StoredFormat = {
  subject: 'a notification',
  version: 1,
  error: (message) => new NotificationError('E_NOTIFICATION_UNREADABLE', message),
}

/** The data of a queued notification's job. Later releases must keep reading it. */
export interface StoredNotification {
  readonly v: number
  readonly id: string
  readonly channel: string
  readonly message: unknown
}

/** The id is made here, so that every attempt has the same one. */
export function toStored(channel: string, message: unknown): StoredNotification {
  return { v: FORMAT.version, id: crypto.randomUUID(), channel, message }
}

export function assertReadable(stored: StoredNotification): void {
  const { v, id, channel } = Object(stored) as Partial<StoredNotification>
  checkStoredFormat(FORMAT, v, typeof id === 'string' && typeof channel === 'string')
}
