import { performance } from 'node:perf_hooks'
import { duration, type DurationSetting, type NumberSetting } from '@facade/core'
import { invalidArgument, knownOptions, readNumber, report, show, withTimeout } from '@facade/core/support'
import type { Consumer, Delivery, Outcome, QueueConnection } from '../contract.ts'
import { QueueError } from '../errors.ts'
import { checkInteger, checkQueueName, DEFAULT_QUEUE, timerOf } from '../jobs/checks.ts'
import { Run, type JobEnvironment } from './run.ts'

export interface WorkOptions {
  connection?: string | undefined
  /** The most urgent first. By default `['default']`. */
  queues?: readonly string[] | undefined
  /** How many jobs run at once, over all the queues. By default 1. */
  concurrency?: NumberSetting
  /** How long running jobs get to finish when the worker stops. By default 25 seconds. */
  grace?: DurationSetting
  /** Called at the end of every attempt, for a log line or a metric. */
  onAttempt?: ((attempt: AttemptReport) => unknown) | undefined
}

export const WORK_OPTIONS = knownOptions<WorkOptions>('Queue.work()', {
  connection: true,
  queues: true,
  concurrency: true,
  grace: true,
  onAttempt: true,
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

/** How long a job has to react to its signal, once the grace is over. */
const ABORT_WAIT = 1000

export function checkWorkOptions({ queues = [DEFAULT_QUEUE], concurrency, grace, onAttempt }: WorkOptions) {
  if (!Array.isArray(queues) || queues.length === 0)
    throw invalidArgument(`queues must be an array with at least one name, not ${show(queues)}.`)
  return {
    queues: [...new Set(queues.map(checkQueueName))],
    concurrency: checkInteger(readNumber(concurrency) ?? 1, 'concurrency', 1),
    grace: timerOf(duration(grace, '25s'), 'grace', 0),
    onAttempt,
  }
}

export class QueueWorker {
  /** Rejects if the connection refused to start it. */
  readonly started: Promise<Consumer>
  readonly #connection: QueueConnection
  readonly #environment: JobEnvironment
  readonly #options: ReturnType<typeof checkWorkOptions>
  readonly #runs = new Set<Run>()
  #onIdle: (() => void) | undefined
  #stopping: Promise<void> | undefined

  constructor(connection: QueueConnection, environment: JobEnvironment, options: WorkOptions) {
    this.#connection = connection
    this.#environment = environment
    this.#options = checkWorkOptions(options)
    const consuming = connection.consume({
      queues: this.#options.queues,
      concurrency: this.#options.concurrency,
      handle: (delivery) => this.#handle(delivery),
      lost: (id) => {
        for (const run of this.#runs)
          if (run.id === id) run.interrupt(interrupted('its worker lost its lock'))
      },
    })
    // It is awaited twice, and a lazy thenable would start a consumer each time.
    this.started = Promise.resolve(consuming)
  }

  stop(): Promise<void> {
    // A failure to start has gone to whoever started the worker.
    return (this.#stopping ??= this.started.then(
      (consumer) => this.#stop(consumer),
      () => {},
    ))
  }

  async #stop(consumer: Consumer): Promise<void> {
    consumer.pause()
    for (const run of this.#runs) run.stopWaitingForConnection()
    await this.#idleWithin(this.#options.grace)
    for (const run of this.#runs) run.interrupt(interrupted('its worker is stopping, and the grace is over'))
    await this.#idleWithin(ABORT_WAIT)
    await consumer.close()
  }

  async #idleWithin(milliseconds: number): Promise<void> {
    if (this.#runs.size === 0) return
    const idle = new Promise<void>((resolve) => (this.#onIdle = resolve))
    await withTimeout(idle, milliseconds, () => undefined).catch(() => {})
  }

  async #handle(delivery: Delivery): Promise<Outcome> {
    const run = new Run(delivery, this.#connection, this.#environment)
    const startedAt = this.#options.onAttempt ? performance.now() : 0
    this.#runs.add(run)
    const outcome = await run.finish()
    this.#runs.delete(run)
    if (this.#options.onAttempt || 'error' in outcome) this.#reportAttempt(delivery, outcome, startedAt)
    if (this.#runs.size === 0) this.#onIdle?.()
    return outcome
  }

  #reportAttempt({ id, name, queue, attempt }: Delivery, outcome: Outcome, startedAt: number): void {
    const { status } = outcome
    const error = 'error' in outcome ? outcome.error : undefined
    if (status === 'failed') report(`The job ${name} has failed.`, error, { id, queue, attempt })
    if (status === 'abandoned')
      report(`The result of the job ${name} was not stored, so it will be delivered again.`, error, {
        id,
        queue,
      })

    const milliseconds = performance.now() - startedAt
    const notify = async () =>
      this.#options.onAttempt?.({ id, name, queue, attempt, status, milliseconds, error })
    notify().catch((failure: unknown) => report("A worker's onAttempt threw.", failure))
  }
}

function interrupted(reason: string): QueueError {
  return new QueueError('E_JOB_INTERRUPTED', `The job is to stop: ${reason}. It will be delivered again.`)
}
