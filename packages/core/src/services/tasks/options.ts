import { types } from 'node:util'
import { invalidArgument } from '../../runtime/errors.ts'
import { knownOptions, warnOfUnknownOptions, type KnownOptions } from '../../runtime/options/known-options.ts'
import { readNumber, unlessBlank, type NumberSetting } from '../../runtime/options/settings.ts'
import {
  millisecondsUntil,
  toMilliseconds,
  type Duration,
  type DurationSetting,
} from '../../runtime/time/duration.ts'
import { show } from '../../runtime/values.ts'
import { waitsOf, type ExponentialBackoff } from './backoff.ts'
import type { TaskOptions } from './tasks.ts'

/** {@link TaskOptions} in the config, where numbers and durations may come straight from the environment. */
export interface TaskSettings extends Pick<TaskOptions, 'connection' | 'queue'> {
  delay?: DurationSetting | Date
  backoff?: DurationSetting | readonly Duration[] | ExponentialBackoff<DurationSetting>
  timeout?: DurationSetting
  tries?: NumberSetting
  priority?: NumberSetting
}

/** BullMQ's highest priority number, which is the limit on every connection. */
const MAX_PRIORITY = 2 ** 21 - 1

const NAMES = {
  connection: true,
  queue: true,
  delay: true,
  priority: true,
  tries: true,
  backoff: true,
  timeout: true,
} as const

export const TASK_OPTION_NAMES = Object.keys(NAMES) as readonly (keyof TaskOptions)[]

/** The names of {@link TaskOptions}, as `place` takes them. */
export function knownTaskOptions(place: string): KnownOptions {
  return knownOptions<TaskOptions>(place, NAMES)
}

/** The options that a caller gave for a task. A `Date` in their place can only be the delay. */
export function readTaskOptions(given: TaskOptions | Date | undefined, known: KnownOptions): TaskOptions {
  if (types.isDate(given)) return { delay: given }
  warnOfUnknownOptions(given, known)
  return given ?? {}
}

/**
 * Later options win, except where they are `undefined` or blank. The result is checked, so that a fake that
 * never reaches the queue refuses what the queue would.
 */
export function mergeTaskOptions(...layers: (TaskSettings | undefined)[]): TaskOptions {
  const merged: Record<string, unknown> = {}
  for (const layer of layers) {
    for (const name of TASK_OPTION_NAMES) {
      const isNumber = name === 'tries' || name === 'priority'
      const value = isNumber ? readNumber(layer?.[name]) : unlessBlank(layer?.[name])
      if (value !== undefined) merged[name] = value
    }
  }
  const { tries = 1, priority, delay = 0, backoff = 0, timeout = 0 } = merged as TaskOptions
  if (!Number.isInteger(tries) || tries < 1)
    throw invalidArgument(`${show(tries)} is not a number of tries. Give a whole number from 1.`)
  checkPriority(priority ?? undefined)
  millisecondsUntil(delay)
  for (const duration of [timeout, ...waitsOf(backoff)]) toMilliseconds(duration)
  return merged
}

/** As in BullMQ, 0 is no priority. That lets a call take away the priority of a class. */
export function checkPriority(priority: unknown): number | undefined {
  if (priority === undefined || priority === 0) return undefined
  if (typeof priority === 'number' && Number.isInteger(priority) && priority > 0 && priority <= MAX_PRIORITY)
    return priority
  throw invalidArgument(`priority must be a whole number from 1 to ${MAX_PRIORITY}, not ${show(priority)}.`)
}
