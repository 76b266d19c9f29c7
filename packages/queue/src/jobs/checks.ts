import type { Duration } from '@facade/core'
import {
  invalidArgument,
  MAX_TIMER_DELAY,
  millisecondsUntil,
  show,
  toMilliseconds,
} from '@facade/core/support'

export const DEFAULT_QUEUE = 'default'

const MAX_NAME_LENGTH = 200
const MAX_DELAY = 100 * 365 * 86_400_000

/** Whether a job's or a queue's name can be part of a Redis key, and be printed on one line. */
export function isName(name: unknown): name is string {
  return typeof name === 'string' && name.length <= MAX_NAME_LENGTH && /^[^\p{Cc}\p{Cs}]+$/u.test(name)
}

/**
 * BullMQ forbids ':' in a queue's name. Every connection does, so that a name that works in tests works in production.
 */
export function checkQueueName(name: unknown): string {
  if (isName(name) && !name.includes(':')) return name
  throw invalidArgument(
    `${show(name)} is not a queue name. Use 1 to ${MAX_NAME_LENGTH} characters, with no ':' and no control character.`,
  )
}

export function checkInteger(value: unknown, what: string, least: number): number {
  if (Number.isSafeInteger(value) && (value as number) >= least) return value as number
  throw invalidArgument(`${what} must be a whole number of ${least} or more, not ${show(value)}.`)
}

export function checkId(id: unknown): string {
  if (typeof id === 'string') return id
  throw invalidArgument(`An id is a string, not ${show(id)}.`)
}

/** A delay in milliseconds, which is 0 for a time in the past. */
export function delayOf(delay: Duration | Date | undefined): number {
  const milliseconds = delay === undefined ? 0 : millisecondsUntil(delay)
  if (milliseconds <= MAX_DELAY) return Math.max(milliseconds, 0)
  throw invalidArgument(`A delay of ${show(delay)} is over 100 years. A bare number is seconds from now.`)
}

/** A duration in milliseconds, checked to be within the range of `setTimeout`. */
export function timerOf(duration: Duration, what: string, least = 1): number {
  const milliseconds = toMilliseconds(duration)
  if (milliseconds >= least && milliseconds <= MAX_TIMER_DELAY) return milliseconds
  throw invalidArgument(`${what} must be between ${least} ms and 24 days, not ${show(duration)}.`)
}
