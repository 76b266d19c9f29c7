import {
  invalidArgument,
  isBlank,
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
const DURATION_NAMES = ['delay', 'backoff', 'timeout']

/** Reads and checks a listener's `static queued`. It gives `undefined` for one that is not queued. */
export function queueSettingsOf(Class: EventClass): QueueSettings | undefined {
  const { queued = false } = Class as { queued?: unknown }
  if (queued === false) return undefined
  const given = queued === true ? {} : queued
  if (!isPlainObject(given) || !Object.keys(given).every((key) => OPTION_NAMES.includes(key))) {
    throw invalidArgument(
      `The static queued of ${Class.name} is ${show(queued)}. Give true, or an object with some of ${OPTION_NAMES.join(', ')}.`,
    )
  }
  const options = Object.fromEntries(Object.entries(given).filter((option) => !isBlankDuration(option)))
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

function isBlankDuration([name, value]: [string, unknown]): boolean {
  return DURATION_NAMES.includes(name) && isBlank(value)
}
