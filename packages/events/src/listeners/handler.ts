import { invalidArgument, isClass, show } from '@facade/core/support'
import type { ListenerContext, ListenerFunction } from '../contract.ts'
import { queueSettingsOf, type QueueSettings } from '../queue/settings.ts'

export interface ListenerInstance {
  handle(event: unknown, context: ListenerContext): unknown
  failed?(event: unknown, error: Error): unknown
}

export type ListenerConstructor = new () => ListenerInstance

/** A listener and its kind, which is worked out when it is added and not at each dispatch. */
export type Handler =
  | { readonly listener: ListenerFunction<unknown>; readonly isClass: false; readonly queued?: undefined }
  | {
      readonly listener: ListenerConstructor
      readonly isClass: true
      readonly queued: QueueSettings | undefined
    }

export function toHandler(listener: unknown): Handler {
  if (typeof listener !== 'function')
    throw invalidArgument(
      `${show(listener)} is not a listener. Give a function, or a class with a handle() method.`,
    )
  if (!isClass(listener)) return { listener: listener as ListenerFunction<unknown>, isClass: false }
  const Class = listener as ListenerConstructor
  return { listener: Class, isClass: true, queued: queueSettingsOf(Class) }
}
