import type { NotificationChannel } from '../contract.ts'
import { kindOf, NotificationError } from '../errors.ts'
import type { BaseNotification, NotificationContext } from './notification.ts'

export const nameOf = (notification: object) => notification.constructor?.name || 'a notification'

/** What `via()` gives for this recipient, checked and without repeats. */
export async function channelsOf(notification: BaseNotification, notifiable: object): Promise<string[]> {
  const names: unknown = await notification.via(notifiable)
  if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return [...new Set(names)]
  throw new NotificationError(
    'E_NOTIFICATION_INVALID',
    `via() of ${nameOf(notification)} must return an array of channel names, such as ['mail'].`,
  )
}

/** What the notification's `to…` method for this channel gives. */
export async function contentOf(
  notification: BaseNotification,
  notifiable: object,
  name: string,
  channel: NotificationChannel | undefined,
  context: NotificationContext,
): Promise<unknown> {
  const candidates = [...new Set([methodFor(name), channel?.fallbackMethod ?? methodFor(name)])]
  const methods = notification as unknown as Record<string, ((...args: unknown[]) => unknown) | undefined>
  const method = candidates.find((candidate) => typeof methods[candidate] === 'function')
  if (method === undefined) {
    // A fake with no application does not know the channel, and so not its fallback method either.
    if (!channel) return undefined
    throw new NotificationError(
      'E_NOTIFICATION_INVALID',
      `${nameOf(notification)} needs a method ${candidates.join('() or ')}() for the channel '${name}'.`,
    )
  }
  const content = await methods[method]!(notifiable, context)
  if (content !== undefined && content !== null) return content
  throw new NotificationError(
    'E_NOTIFICATION_INVALID',
    `${method}() of ${nameOf(notification)} returned ${kindOf(content)}. To leave a channel out, use shouldSend().`,
  )
}

/** `'ops-alerts'` gives `toOpsAlerts`. */
function methodFor(channel: string): string {
  const words = channel.split(/[^\p{L}\p{N}]+/u)
  return `to${words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')}`
}
