import { duration, type BooleanSetting, type DurationSetting, type NumberSetting } from '@facade/core'
import {
  invalidArgument,
  knownOptions,
  log,
  readBoolean,
  readNumber,
  report,
  show,
} from '@facade/core/support'
import type { Delivery } from '../contract.ts'
import { checkInteger, checkQueueName, DEFAULT_QUEUE, timerOf } from '../jobs/checks.ts'
import type { StopReason } from './limits.ts'

export interface WorkOptions {
  connection?: string | undefined
  /** The most urgent first. By default `['default']`. */
  queues?: readonly string[] | undefined
  /** How many jobs run at once, over all the queues. By default 1. */
  concurrency?: NumberSetting
  /** How long running jobs get to finish when the worker stops. By default 25 seconds. */
  grace?: DurationSetting
  /** Called at the end of every attempt, with the job's `Context`, for a log line or a metric. */
  onAttempt?: ((attempt: AttemptReport) => unknown) | undefined
  /** Stops once it runs no job, and finds none that is ready. It does not wait for delayed jobs. */
  stopWhenEmpty?: BooleanSetting
  /** Starts no more attempts than this, and stops when they have ended. */
  maxJobs?: NumberSetting
  /** Starts no job after this time, and stops when the running ones have ended. */
  maxTime?: DurationSetting
  /** Called when the worker has stopped by itself, by one of the three options above. */
  onStop?: ((reason: StopReason) => unknown) | undefined
  /** @internal The delay of a job that is put back while it runs, in milliseconds. For a process that exits sooner. */
  putBackDelay?: number | undefined
  /** @internal Called in place of the warning about a job that is still running when its worker has stopped. */
  onLeftRunning?: ((job: LeftJob) => void) | undefined
}

export interface LeftJob extends Pick<Delivery, 'id' | 'name' | 'queue'> {
  readonly isPutBack: boolean
}

export const WORK_OPTIONS = knownOptions<WorkOptions>('Queue.work()', {
  connection: true,
  queues: true,
  concurrency: true,
  grace: true,
  onAttempt: true,
  stopWhenEmpty: true,
  maxJobs: true,
  maxTime: true,
  onStop: true,
  putBackDelay: true,
  onLeftRunning: true,
})

export interface AttemptReport {
  readonly id: string
  readonly name: string
  readonly queue: string
  readonly attempt: number
  /** `abandoned` means that the result could not be stored, so the job will be delivered again. */
  readonly status: 'completed' | 'skipped' | 'released' | 'retrying' | 'failed' | 'abandoned'
  readonly milliseconds: number
  readonly error: Error | undefined
}

/** Runs jobs until it is stopped, or its application shuts down. */
export interface Worker extends AsyncDisposable {
  /** Takes no more jobs, and gives the running ones their grace. It resolves even if the server is gone. */
  stop(): Promise<void>
}

export const DEFAULT_GRACE = 25_000

export function checkWorkOptions(options: WorkOptions) {
  const { queues = [DEFAULT_QUEUE], concurrency, grace, onAttempt, stopWhenEmpty, onStop } = options
  const maxJobs = readNumber(options.maxJobs)
  const maxTime = duration(options.maxTime)
  if (!Array.isArray(queues) || queues.length === 0)
    throw invalidArgument(`queues must be an array with at least one name, not ${show(queues)}.`)
  return {
    queues: [...new Set(queues.map(checkQueueName))],
    concurrency: checkInteger(readNumber(concurrency) ?? 1, 'concurrency', 1),
    grace: timerOf(duration(grace, `${DEFAULT_GRACE}ms`), 'grace', 0),
    onAttempt,
    stopWhenEmpty: readBoolean(stopWhenEmpty, 'stopWhenEmpty') ?? false,
    maxJobs: maxJobs === undefined ? Infinity : checkInteger(maxJobs, 'maxJobs', 1),
    maxTime: maxTime === undefined ? undefined : timerOf(maxTime, 'maxTime'),
    onStop,
    putBackDelay: options.putBackDelay,
    onLeftRunning: options.onLeftRunning ?? warnOfLeftJob,
  }
}

export async function notifyOfStop(
  { onStop }: Pick<WorkOptions, 'onStop'>,
  reason: StopReason,
): Promise<void> {
  try {
    await onStop?.(reason)
  } catch (error) {
    report("A worker's onStop threw.", error)
  }
}

function warnOfLeftJob({ id, name, queue, isPutBack }: LeftJob): void {
  const fate = isPutBack ? ' It is put back on its queue, at no cost to its tries or stalls.' : ''
  log('warn', `The job ${name} is still running after its worker's grace.${fate}`, { id, queue })
}
