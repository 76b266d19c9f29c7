import { isPlainObject, show } from '@facade/core/support'
import type { EventClass } from './contract.ts'
import { invalid } from './errors.ts'

/** One dispatch. */
export interface Occurrence {
  /** The instance, or the payload of a name. */
  readonly event: unknown
  /** The class of an instance. */
  readonly Class: EventClass | undefined
  readonly name: string
  /** Whether names and patterns may match `name`. That of a class will not do: a minifier changes it. */
  readonly isNamed: boolean
}

export function toOccurrence(event: unknown, payload: unknown): Occurrence {
  if (typeof event === 'string') {
    if (event === '' || event.includes('*'))
      throw invalid(`${show(event)} is not the name of an event. A name is not empty, and has no '*'.`)
    return { event: payload, Class: undefined, name: event, isNamed: true }
  }
  if (typeof event === 'function')
    throw invalid(`Dispatch an instance, and not the class: Event.dispatch(new ${event.name}()).`)
  if (typeof event !== 'object' || event === null || isPlainObject(event) || event instanceof Promise) {
    throw invalid(
      `${show(event)} is not an event. Dispatch an instance of a class, or a name and then its payload.`,
    )
  }
  const Class = (Object.getPrototypeOf(event) as object).constructor as EventClass
  if (payload !== undefined) throw invalid(`${Class.name} is an instance, so it takes no payload after it.`)
  const name = declaredName(Class, 'eventName')
  return { event, Class, name: name ?? Class.name, isNamed: name !== undefined }
}

/** Only a class's own static counts: a subclass that inherited the name would be stored as its parent. */
export function declaredName(Class: EventClass, property: 'eventName' | 'listenerName'): string | undefined {
  const name: unknown = Object.hasOwn(Class, property) ? Reflect.get(Class, property) : undefined
  if (name === undefined || (typeof name === 'string' && name !== '' && !name.includes('*'))) return name
  throw invalid(`The ${property} of ${Class.name} is ${show(name)}. Give it a text with no '*'.`)
}
