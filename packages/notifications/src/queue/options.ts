import { invalidArgument, millisecondsUntil, show, toMilliseconds } from '@facade/core/support'
import type { NotificationQueueOptions } from '../compose/notification.ts'
import { kindOf } from '../errors.ts'

/** Later options win, except where they are `undefined`. Checked here, so that the fake refuses bad ones too. */
export function mergeOptions(...layers: (NotificationQueueOptions | undefined)[]): NotificationQueueOptions {
  const merged: Record<string, unknown> = {}
  for (const layer of layers) {
    if (typeof (layer ?? {}) !== 'object')
      throw invalidArgument(
        `The options of a queued notification are an object, such as { delay }, and not ${kindOf(layer)}.`,
      )
    for (const key of ['connection', 'queue', 'delay', 'tries', 'backoff', 'timeout'] as const) {
      if (layer?.[key] !== undefined) merged[key] = layer[key]
    }
  }
  const { tries = 1, delay = 0, backoff = 0, timeout = 0 } = merged as NotificationQueueOptions
  if (!Number.isInteger(tries) || tries < 1) throw invalidArgument(`${show(tries)} is not a number of tries.`)
  millisecondsUntil(delay)
  for (const duration of [timeout, backoff].flat()) toMilliseconds(duration)
  return merged
}
