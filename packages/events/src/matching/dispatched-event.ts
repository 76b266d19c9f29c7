import { invalidArgument, isPlainObject, isThenable, show } from '@facade/core/support'
import type { EventClass, EventKey } from '../contract.ts'
import { declaredName } from './declared-name.ts'

/** What one call of `dispatch` or `until` was given, in the same form for an instance and for a name. */
export interface DispatchedEvent {
  /** The instance, or the payload of a name. */
  readonly event: unknown
  /** The class of an instance. */
  readonly Class: EventClass | undefined
  readonly name: string
  /**
   * Whether names and patterns may match `name`. They may not if it is only the name of a class, which a minifier
   * changes.
   */
  readonly isNamed: boolean
}

export function toDispatchedEvent(event: unknown, payload: unknown): DispatchedEvent {
  if (typeof event === 'string') {
    if (event === '' || event.includes('*'))
      throw invalidArgument(
        `${show(event)} is not the name of an event. A name is not empty, and has no '*'.`,
      )
    return { event: payload, Class: undefined, name: event, isNamed: true }
  }
  if (typeof event === 'function')
    throw invalidArgument(`Dispatch an instance, and not the class: Event.dispatch(new ${event.name}()).`)
  if (typeof event !== 'object' || event === null || isPlainObject(event) || isThenable(event)) {
    throw invalidArgument(
      `${show(event)} is not an event. Dispatch an instance of a class, or a name and then its payload.`,
    )
  }
  const Class = (Object.getPrototypeOf(event) as object).constructor as EventClass
  if (payload !== undefined)
    throw invalidArgument(`${Class.name} is an instance, so it takes no payload after it.`)
  const name = declaredName(Class, 'eventName')
  return { event, Class, name: name ?? Class.name, isNamed: name !== undefined }
}

/** Stands for any event of this class or name, to find its listeners. */
export function sampleEventOf(key: EventKey): DispatchedEvent {
  if (typeof key === 'string') return { event: undefined, Class: undefined, name: key, isNamed: true }
  const name = declaredName(key, 'eventName')
  const event: unknown = Object.create(key.prototype as object)
  return { event, Class: key, name: name ?? key.name, isNamed: name !== undefined }
}
