import type { NotificationChannel } from './contract.ts'
import type { Consignment, Courier, Handed } from './courier.ts'
import { kindOf, NotificationError, type NotificationFailure } from './errors.ts'
import type { BaseNotification, RoutesNotifications } from './notification.ts'
import { OnDemandNotifiable } from './on-demand.ts'
import { mergeOptions } from './options.ts'

/** Enough that one slow webhook does not hold up a long list, and few enough not to flood anyone. */
const RECIPIENTS_AT_ONCE = 10

type Failure = Omit<NotificationFailure, 'notifiable'>

export interface Outcome extends Handed {
  readonly failures: readonly Failure[]
}

export const nameOf = (notification: object) => notification.constructor?.name || 'a notification'

/** Tries every channel of every recipient, whatever fails. The outcomes are in the order of the consignments. */
export async function dispatchAll(
  courier: Courier,
  consignments: readonly Consignment[],
): Promise<Outcome[]> {
  const outcomes: Outcome[] = []
  const waiting = consignments.entries()
  const work = async () => {
    for (const [index, consignment] of waiting) outcomes[index] = await dispatch(courier, consignment)
  }
  await Promise.all(consignments.slice(0, RECIPIENTS_AT_ONCE).map(work))
  return outcomes
}

async function dispatch(courier: Courier, consignment: Consignment): Promise<Outcome> {
  let names: string[]
  try {
    names = await channelsOf(consignment)
  } catch (error) {
    return { ...consignment, channels: [], failures: [{ channel: undefined, error }] }
  }
  const results = await Promise.allSettled(names.map((name) => handOver(courier, consignment, name)))
  const channels: string[] = []
  const failures = unknownRoutes(courier, consignment, names)
  for (const [index, result] of results.entries()) {
    if (result.status === 'rejected') failures.push({ channel: names[index]!, error: result.reason })
    else if (result.value) channels.push(names[index]!)
  }
  return { ...consignment, channels, failures }
}

/** A route that `via()` does not name is left unused, so one with a misspelt channel would be lost in silence. */
function unknownRoutes(courier: Courier, { notifiable }: Consignment, via: readonly string[]): Failure[] {
  const routed = notifiable instanceof OnDemandNotifiable ? [...notifiable.routes.keys()] : []
  const failures: Failure[] = []
  for (const channel of routed.filter((name) => !via.includes(name))) {
    try {
      courier.channel(channel)
    } catch (error) {
      failures.push({ channel, error })
    }
  }
  return failures
}

async function channelsOf({ notification, notifiable }: Consignment): Promise<string[]> {
  const names: unknown = await notification.via(notifiable)
  if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return [...new Set(names)]
  throw new NotificationError(
    'E_NOTIFICATION_INVALID',
    `via() of ${nameOf(notification)} must return an array of channel names, such as ['mail'].`,
  )
}

/** Tells whether the channel was used. */
async function handOver(courier: Courier, consignment: Consignment, name: string): Promise<boolean> {
  const { notification, notifiable, options } = consignment
  const channel = courier.channel(name)
  if (notification.shouldSend && !(await notification.shouldSend(notifiable, name))) return false
  const route = await (notifiable as Partial<RoutesNotifications>).routeNotificationFor?.(name, notification)
  if (route === null || route === false) return false

  const content = await render(notification, notifiable, name, channel)
  const message = await channel?.prepare({ notifiable, notification, content, route })
  const parcel = { name, channel, message }
  if (!options) await courier.deliver(parcel)
  else await courier.queue(parcel, mergeOptions(notification.queueOptions?.(notifiable, name), options))
  return true
}

async function render(
  notification: BaseNotification,
  notifiable: object,
  name: string,
  channel: NotificationChannel | undefined,
): Promise<unknown> {
  const candidates = [...new Set([methodFor(name), channel?.fallbackMethod ?? methodFor(name)])]
  const methods = notification as unknown as Record<string, ((notifiable: object) => unknown) | undefined>
  const method = candidates.find((candidate) => typeof methods[candidate] === 'function')
  if (method === undefined) {
    if (!channel) return undefined
    throw new NotificationError(
      'E_NOTIFICATION_INVALID',
      `${nameOf(notification)} needs a method ${candidates.join('() or ')}() for the channel '${name}'.`,
    )
  }
  const content = await methods[method]!(notifiable)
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
