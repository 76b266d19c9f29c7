import {
  isClass,
  isPlainObject,
  millisecondsUntil,
  show,
  toMilliseconds,
  type TaskOptions,
} from '@facade/core/support'
import type { ListenerContext, ListenerFunction } from './contract.ts'
import { invalid } from './errors.ts'
import { declaredName } from './occurrence.ts'

export interface ListenerInstance {
  handle(event: unknown, context: ListenerContext): unknown
  failed?(event: unknown, error: Error): unknown
}

export type ListenerConstructor = new () => ListenerInstance

/** A listener, with what kind it is worked out once. */
export type Handler =
  | { readonly listener: ListenerFunction<unknown>; readonly isClass: false; readonly queued?: undefined }
  | { readonly listener: ListenerConstructor; readonly isClass: true; readonly queued: Queued | undefined }

export interface Queued {
  readonly name: string
  readonly options: TaskOptions
}

const OPTIONS = ['connection', 'queue', 'delay', 'tries', 'backoff', 'timeout']

export function toHandler(listener: unknown): Handler {
  if (typeof listener !== 'function')
    throw invalid(`${show(listener)} is not a listener. Give a function, or a class with a handle() method.`)
  if (!isClass(listener)) return { listener: listener as ListenerFunction<unknown>, isClass: false }
  const Class = listener as ListenerConstructor
  return { listener: Class, isClass: true, queued: queuedOf(Class) }
}

function queuedOf(Class: ListenerConstructor): Queued | undefined {
  const { queued = false } = Class as { queued?: unknown }
  if (queued === false) return undefined
  const options = queued === true ? {} : queued
  if (!isPlainObject(options) || !Object.keys(options).every((key) => OPTIONS.includes(key))) {
    throw invalid(
      `The static queued of ${Class.name} is ${show(queued)}. Give true, or an object with some of ${OPTIONS.join(', ')}.`,
    )
  }
  assertValues(options)
  const name = declaredName(Class, 'listenerName') ?? Class.name
  if (name === '')
    throw invalid('A queued listener is stored by name. Give this class a static listenerName.')
  return { name, options }
}

/** A static's strings are widened to `string`, so the compiler cannot check them. Better here than at a dispatch. */
function assertValues({ tries = 1, delay, timeout, backoff }: TaskOptions): void {
  if (!Number.isInteger(tries) || tries < 1) throw invalid(`${show(tries)} is not a number of tries.`)
  if (delay !== undefined) millisecondsUntil(delay)
  for (const duration of [timeout, backoff].flat()) if (duration !== undefined) toMilliseconds(duration)
}
