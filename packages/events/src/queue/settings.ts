import {
  invalidArgument,
  isPlainObject,
  millisecondsUntil,
  show,
  toMilliseconds,
  type TaskOptions,
} from '@facade/core/support'
import type { EventClass } from '../contract.ts'
import { declaredName } from '../matching/declared-name.ts'

/** How the jobs of a queued listener are stored and run. */
export interface QueueSettings {
  readonly name: string
  readonly options: TaskOptions
}

const OPTION_NAMES = ['connection', 'queue', 'delay', 'tries', 'backoff', 'timeout']

/** Reads and checks a listener's `static queued`. It gives `undefined` for one that is not queued. */
export function queueSettingsOf(Class: EventClass): QueueSettings | undefined {
  const { queued = false } = Class as { queued?: unknown }
  if (queued === false) return undefined
  const options = queued === true ? {} : queued
  if (!isPlainObject(options) || !Object.keys(options).every((key) => OPTION_NAMES.includes(key))) {
    throw invalidArgument(
      `The static queued of ${Class.name} is ${show(queued)}. Give true, or an object with some of ${OPTION_NAMES.join(', ')}.`,
    )
  }
  checkOptionValues(options)
  const name = declaredName(Class, 'listenerName') ?? Class.name
  if (name === '')
    throw invalidArgument('A queued listener is stored by name. Give this class a static listenerName.')
  return { name, options }
}

/** A static's strings are widened to `string`, so the compiler cannot check them. Better here than at a dispatch. */
function checkOptionValues({ tries = 1, delay, timeout, backoff }: TaskOptions): void {
  if (!Number.isInteger(tries) || tries < 1) throw invalidArgument(`${show(tries)} is not a number of tries.`)
  if (delay !== undefined) millisecondsUntil(delay)
  for (const duration of [timeout, backoff].flat()) if (duration !== undefined) toMilliseconds(duration)
}
