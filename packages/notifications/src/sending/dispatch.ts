import { preferredLocaleOf } from '@facade/core/support'
import type { RoutesNotifications } from '../compose/notification.ts'
import { channelsOf, contentOf } from '../compose/read.ts'
import { optionsOfJob } from '../queue/options.ts'
import { OnDemandNotifiable } from '../recipients/on-demand.ts'
import type { ChannelFailure, NotificationBackend, RecipientRequest, RecipientResult } from './backend.ts'

/** Enough that one slow webhook does not hold up a long list, and few enough not to overload a receiver. */
const MAX_CONCURRENT_RECIPIENTS = 10

/** Tries every channel of every recipient, whatever fails. The results are in the order of the requests. */
export async function dispatchAll(
  backend: NotificationBackend,
  requests: readonly RecipientRequest[],
): Promise<RecipientResult[]> {
  const results: RecipientResult[] = []
  const waiting = requests.entries()
  const work = async () => {
    for (const [index, request] of waiting) results[index] = await dispatchToRecipient(backend, request)
  }
  await Promise.all(requests.slice(0, MAX_CONCURRENT_RECIPIENTS).map(work))
  return results
}

async function dispatchToRecipient(
  backend: NotificationBackend,
  request: RecipientRequest,
): Promise<RecipientResult> {
  let names: string[]
  let locale: string | undefined
  try {
    names = await channelsOf(request.notification, request.notifiable)
    if (names.length > 0) locale = await preferredLocaleOf(request.notifiable)
  } catch (error) {
    return { ...request, channels: [], failures: [{ channel: undefined, error }] }
  }
  const settled = await Promise.allSettled(
    names.map((name) => dispatchOnChannel(backend, request, name, locale)),
  )
  const channels: string[] = []
  const failures = unknownRoutes(backend, request, names)
  for (const [index, outcome] of settled.entries()) {
    if (outcome.status === 'rejected') failures.push({ channel: names[index]!, error: outcome.reason })
    else if (outcome.value) channels.push(names[index]!)
  }
  return { ...request, channels, failures }
}

/** A route that `via()` does not name is left unused, so a misspelt channel would otherwise go unnoticed. */
function unknownRoutes(
  backend: NotificationBackend,
  { notifiable }: RecipientRequest,
  via: readonly string[],
): ChannelFailure[] {
  const routed = notifiable instanceof OnDemandNotifiable ? [...notifiable.routes.keys()] : []
  const failures: ChannelFailure[] = []
  for (const channel of routed.filter((name) => !via.includes(name))) {
    try {
      backend.channel(channel)
    } catch (error) {
      failures.push({ channel, error })
    }
  }
  return failures
}

/** Tells whether the channel was used. */
async function dispatchOnChannel(
  backend: NotificationBackend,
  request: RecipientRequest,
  name: string,
  locale: string | undefined,
): Promise<boolean> {
  const { notification, notifiable, options, isSendNow } = request
  const channel = backend.channel(name)
  if (notification.shouldSend && !(await notification.shouldSend(notifiable, name))) return false
  const route = await (notifiable as Partial<RoutesNotifications>).routeNotificationFor?.(name, notification)
  if (route === null || route === false) return false

  const content = await contentOf(notification, notifiable, name, channel, { locale })
  const message = await channel?.prepare({
    notifiable,
    notification,
    content,
    route,
    ...(locale && { locale }),
    ...(isSendNow && { isSendNow }),
  })
  const prepared = { channelName: name, channel, message }
  if (!options) await backend.deliver(prepared)
  else await backend.queue(prepared, optionsOfJob(notification, notifiable, name, options))
  return true
}
