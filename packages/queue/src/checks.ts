import type { Duration } from '@facade/core'
import { millisecondsUntil, show, toMilliseconds } from '@facade/core/support'
import { invalidArgument, QueueError } from './errors.ts'

export const DEFAULT_QUEUE = 'default'

const LONGEST_NAME = 200
const LONGEST_DELAY = 100 * 365 * 86_400_000
const LONGEST_TIMER = 2 ** 31 - 1

/** One call is stored in one step, during which Redis serves nobody else. */
const MOST_JOBS = 50_000
const MOST_CHARACTERS = 256 * 2 ** 20

/** Whether this can be part of a key, and be printed on one line. */
export function isName(name: unknown): name is string {
  return typeof name === 'string' && name.length <= LONGEST_NAME && /^[^\p{Cc}\p{Cs}]+$/u.test(name)
}

/** The rule is BullMQ's, and holds on every connection, so that a name that works in tests works in production. */
export function checkQueueName(name: unknown): string {
  if (isName(name) && !name.includes(':')) return name
  throw invalidArgument(
    `${show(name)} is not a queue name. Use 1 to ${LONGEST_NAME} characters, with no ':' and no control character.`,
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

/** A time in the past is no delay. */
export function delayOf(delay: Duration | Date | undefined): number {
  const milliseconds = delay === undefined ? 0 : millisecondsUntil(delay)
  if (milliseconds <= LONGEST_DELAY) return Math.max(milliseconds, 0)
  throw invalidArgument(`A delay of ${show(delay)} is over 100 years. A bare number is seconds from now.`)
}

/** A duration that a timer is to measure. */
export function timerOf(duration: Duration, what: string, least = 1): number {
  const milliseconds = toMilliseconds(duration)
  if (milliseconds >= least && milliseconds <= LONGEST_TIMER) return milliseconds
  throw invalidArgument(`${what} must be between ${least} ms and 24 days, not ${show(duration)}.`)
}

export function listOfJobs<Item>(jobs: Iterable<Item>): Item[] {
  if (typeof jobs !== 'object' || typeof jobs?.[Symbol.iterator] !== 'function')
    throw invalidArgument(`Expected a list of jobs, not ${show(jobs)}.`)
  const list: Item[] = []
  for (const job of jobs) {
    if (list.push(job) > MOST_JOBS)
      throw new QueueError(
        'E_JOB_TOO_LARGE',
        `One call takes up to ${MOST_JOBS} jobs. Split them over several.`,
      )
  }
  return list
}

/** Adds up the payloads of one call while they are being encoded, so as to stop before memory runs out. */
export function payloadBudget(): (payload: string) => void {
  let left = MOST_CHARACTERS
  return ({ length }) => {
    if ((left -= length) >= 0) return
    throw new QueueError(
      'E_JOB_TOO_LARGE',
      `The jobs of one call may hold ${MOST_CHARACTERS / 2 ** 20} Mi characters of JSON. Split them over several.`,
    )
  }
}

/** Catches `Queue.push(job, 'shipping')`, which would otherwise go to the default queue without a word. */
export function checkOptions<Options extends object>(options: Options | undefined): Options | undefined {
  if (options === undefined || Object.prototype.toString.call(options) === '[object Object]') return options
  throw invalidArgument(`Options go in an object, such as { queue: 'shipping' }. Got ${show(options)}.`)
}
