import { duration, type BooleanSetting, type DurationSetting } from '@facade/core'
import {
  knownOptions,
  messageOf,
  readBoolean,
  show,
  toMilliseconds,
  withoutContext,
} from '@facade/core/support'
import type { QueueBackend } from '../dispatch/backend.ts'
import { QueueError } from '../errors.ts'
import { isName } from '../jobs/checks.ts'
import { sha256 } from '../jobs/digest.ts'
import type { EncodedJob } from '../jobs/message.ts'
import { PUSH_OPTIONS, type PushOptions } from '../jobs/push-options.ts'
import { timesOf, type Times } from './times.ts'

type ScheduleTimes =
  | {
      /** Five fields, or six with the seconds first. */
      cron: string
      /** Such as `'Europe/Berlin'`. By default UTC. */
      timezone?: string | undefined
      every?: undefined
    }
  | {
      /** Counted from 1970, so `'10m'` is due at 0, 10 and 20 minutes past the hour. */
      every: number | string
      cron?: undefined
      timezone?: undefined
    }

/** When a task is due, and how its job is queued. */
export type ScheduleOptions = ScheduleTimes &
  Omit<PushOptions, 'delay'> & {
    /** Unique among the tasks. By default the job's name. */
    name?: string | undefined
    /** Whether it is queued even while its last run has not ended. */
    overlap?: BooleanSetting
    /** How late the latest missed tick may still be queued, if more than the 5 minutes that every task has. */
    catchUp?: DurationSetting
  }

const { delay: _, ...JOB_OPTION_NAMES } = PUSH_OPTIONS.names as Record<keyof PushOptions, true>

export const SCHEDULE_OPTIONS = knownOptions<ScheduleOptions>('a scheduled task', {
  cron: true,
  timezone: true,
  every: true,
  name: true,
  overlap: true,
  catchUp: true,
  ...JOB_OPTION_NAMES,
})

/** Makes the job of one tick. */
export type Encode = (backend: QueueBackend, options: PushOptions) => EncodedJob

/** A task whose options have been checked. */
export interface Task {
  readonly name: string
  /** A digest of the name, because BullMQ refuses some characters in an id. */
  readonly key: string
  readonly times: Times
  readonly overlap: boolean
  /** In milliseconds, and 0 for none. */
  readonly catchUp: number
  /** The fake that would catch its job now, which may have been set up after the task. */
  readonly currentFake: () => QueueBackend | undefined
  encode(backend: QueueBackend): EncodedJob
}

export function defineTask(
  name: string,
  options: ScheduleOptions,
  currentFake: Task['currentFake'],
  encode: Encode,
): Task {
  try {
    if (!isName(name)) throw new Error('A name has 1 to 200 characters, and no control character.')
    const push = Object.fromEntries(
      Object.entries(options).filter(([option]) => Object.hasOwn(JOB_OPTION_NAMES, option)),
    )
    return {
      name,
      key: sha256(name).toString('hex').slice(0, 20),
      times: timesOf(options),
      overlap: readBoolean(options.overlap, 'overlap') ?? false,
      catchUp: Math.max(toMilliseconds(duration(options.catchUp, 0)), 0),
      currentFake,
      // A tick is the same job whoever queues it.
      encode: (backend) => withoutContext(() => encode(backend, push)),
    }
  } catch (cause) {
    throw invalidTask(name, messageOf(cause), { cause })
  }
}

export function invalidTask(name: unknown, problem: string, options?: ErrorOptions): QueueError {
  return new QueueError('E_SCHEDULE_INVALID', `Cannot schedule ${show(name)}. ${problem}`, options)
}
