import {
  invalidArgument,
  knownTaskOptions,
  mergeTaskOptions,
  queuedOptionsOf,
  readTaskOptions,
  warnOfIgnoredTaskOptions,
  type KnownOptions,
} from '@facade/core/support'
import type { BaseNotification, NotificationQueueOptions } from '../compose/notification.ts'
import { kindOf } from '../errors.ts'

const CALL_OPTIONS = knownTaskOptions('Notification.queue()')
const OWN_OPTIONS = knownTaskOptions("a notification's queueOptions()")

/** The options of a call. They are checked here, so that the fake refuses bad ones too. */
export function optionsOfCall(given: NotificationQueueOptions | undefined): NotificationQueueOptions {
  return mergeTaskOptions(read(given, CALL_OPTIONS))
}

/** The options for one recipient and channel. Those of the call win over the notification's own. */
export function optionsOfJob(
  notification: BaseNotification,
  notifiable: object,
  channel: string,
  ofCall: NotificationQueueOptions,
): NotificationQueueOptions {
  for (const target of [notification, notification.constructor ?? Object])
    warnOfIgnoredTaskOptions(target, (name) => `Return { ${name} } from queueOptions().`)
  const own = read(notification.queueOptions?.(notifiable, channel), OWN_OPTIONS)
  return mergeTaskOptions(queuedOptionsOf(notification), own, ofCall)
}

function read(given: NotificationQueueOptions | undefined, known: KnownOptions): NotificationQueueOptions {
  if (typeof (given ?? {}) === 'object') return readTaskOptions(given, known)
  throw invalidArgument(
    `The options of a queued notification are an object, such as { delay }, and not ${kindOf(given)}.`,
  )
}
