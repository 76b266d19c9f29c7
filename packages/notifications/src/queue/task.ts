import type { Task } from '@facade/core/support'
import type { ChannelManager } from '../manager.ts'
import { assertReadable, type StoredNotification } from './stored.ts'

/** The job that delivers one stored message, for every channel that has no `queue` of its own. */
export function createNotificationTask(channels: ChannelManager): Task<StoredNotification> {
  return {
    name: 'facade:notification',
    async handle(stored, { attempt, signal, fail }) {
      try {
        assertReadable(stored)
        const { id, channel, message } = stored
        await channels.get(channel).deliver(message, { id, attempt, signal })
      } catch (error) {
        if ((Object(error) as { retryable?: unknown }).retryable !== false) throw error
        fail(error as Error)
      }
    },
  }
}
