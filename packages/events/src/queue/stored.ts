import { codec } from '@facade/core'
import { checkStoredFormat, isPlainObject, show, warnOnce, type StoredFormat } from '@facade/core/support'
import type { EventClass } from '../contract.ts'
import { EventError } from '../errors.ts'
import { isClassOrCopy } from '../matching/declared-name.ts'
import type { DispatchedEvent } from '../matching/dispatched-event.ts'
import { findBrokenGetter, hasBuiltInState } from './hidden-state.ts'
import type { StoredNames } from './stored-names.ts'

const FORMAT: StoredFormat = {
  subject: 'an event',
  version: 1,
  error: (message) => new EventError('E_EVENT_UNREADABLE', message),
}

/** The data of a queued listener's job. It has `fields` or `payload`. */
export interface StoredEvent {
  readonly v: number
  readonly listener: string
  readonly name: string
  /** The own fields of an instance of the class that is stored as `name`. */
  readonly fields?: Record<string, unknown>
  /** The payload of a name, or an instance of a class that the codec knows. */
  readonly payload?: unknown
}

type Content = Pick<StoredEvent, 'fields' | 'payload'>

/**
 * Copies an event for a job, so that a value that cannot be stored fails here, with its path, and later changes do not
 * count.
 */
export function toStored(dispatched: DispatchedEvent, listener: string, names: StoredNames): StoredEvent {
  const { event, Class, name } = dispatched
  const content = Class ? contentOf(event as object, Class, name, names) : { payload: copy(event) }
  return { v: FORMAT.version, listener, name, ...content }
}

const copy = <Value>(value: Value) => codec.restore(codec.snapshot(value)) as Value

function contentOf(event: object, Class: EventClass, name: string, names: StoredNames): Content {
  try {
    // The codec refuses an instance unless the user has registered its class, whose own encoding then wins.
    return { payload: copyWithClass(event) }
  } catch (cause) {
    if (hasBuiltInState(event)) throw unsupportedEvent(name, 'has the state of a built-in class', { cause })
    // The codec's error has a cause only if a registered `encode` threw. Storing the fields would bypass that `encode`.
    if ((cause as Error).cause !== undefined) throw cause
  }
  const copyFields = () => copy({ ...event })
  const getter = findBrokenGetter(event, name, copyFields)
  if (getter !== undefined)
    throw unsupportedEvent(name, `has #private state behind its getter ${show(getter)}`)
  const known = names.eventClass(name)
  if (!known || !isClassOrCopy(known, Class, 'eventName')) throw unknownEvent(name)
  warnOfLostFields(event, name)
  return { fields: copyFields() }
}

function warnOfLostFields(event: object, name: string): void {
  for (const key of Reflect.ownKeys(event)) {
    if (Object.prototype.propertyIsEnumerable.call(event, key)) continue
    warnOnce(`The field ${show(key)} of ${name} is not enumerable, so a queued listener does not get it.`)
  }
}

/** The codec takes a subclass of `Array` too, but a listener would get an array without the event's class or fields. */
function copyWithClass(event: object): object {
  const copied = copy(event)
  if (Array.isArray(event) && copied.constructor === Array && event.constructor.name !== 'Array')
    throw new Error('It would come back as a plain array.')
  return copied
}

export function assertReadable(stored: StoredEvent): void {
  const { v, listener, name, fields = {} } = Object(stored) as Partial<StoredEvent>
  checkStoredFormat(
    FORMAT,
    v,
    typeof listener === 'string' && typeof name === 'string' && isPlainObject(fields),
  )
}

/**
 * Rebuilds a stored event without running its constructor, which may have side effects and whose arguments are not
 * known.
 */
export function fromStored({ name, fields, payload }: StoredEvent, names: StoredNames): unknown {
  if (!fields) return payload
  const Class = names.eventClass(name)
  if (!Class) throw unknownEvent(name)
  return Object.create(Class.prototype as object, Object.getOwnPropertyDescriptors(fields))
}

function unsupportedEvent(name: string, problem: string, options?: ErrorOptions): EventError {
  return new EventError(
    'E_EVENT_UNSUPPORTED',
    `${name} ${problem}, which a copy of its fields would lose. Keep its state in public fields, ` +
      'or give codec.register() a way to store it.',
    options,
  )
}

function unknownEvent(name: string): EventError {
  return new EventError(
    'E_EVENT_UNKNOWN',
    `A worker cannot rebuild the event ${show(name)}: no queued listener names this very class. ` +
      'Add it to config.events.classes, under a name that no other class has, in every process. ' +
      'A class that is minified or loaded twice needs a static eventName.',
  )
}
