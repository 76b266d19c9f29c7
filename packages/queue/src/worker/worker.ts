import { performance } from 'node:perf_hooks'
import { report, show, waitFor, warnOnce, type Timer } from '@facade/core/support'
import type { Consumer, Delivery, Outcome, QueueConnection } from '../contract.ts'
import { QueueError, unsupportedByDriver } from '../errors.ts'
import { startTimeLimit, type StopReason } from './limits.ts'
import { checkWorkOptions, notifyOfStop, type WorkOptions } from './options.ts'
import { Run, type JobEnvironment } from './run.ts'

/** How long a job has to react to its signal, once the grace is over. */
const ABORT_WAIT = 1000

/** How long a job that is put back has to finish a write, such as that of its progress, and reach its outcome. */
const OUTCOME_WAIT = 500

export class QueueWorker {
  /** Rejects if the connection refused to start it. */
  readonly started: Promise<Consumer>
  readonly #connection: QueueConnection
  readonly #environment: JobEnvironment
  readonly #options: ReturnType<typeof checkWorkOptions>
  readonly #runs = new Map<Run, Delivery>()
  readonly #onIdle: (() => void)[] = []
  /** The ids of the jobs that the stop has released while they ran, less those that the connection has then lost. */
  readonly #putBack = new Set<string>()
  readonly #hurry = new AbortController()
  #consumer: Consumer | undefined
  #timeLimit: Timer | undefined
  #deliveries = 0
  #hasReachedLimit = false
  #stopping: Promise<void> | undefined

  constructor(connection: QueueConnection, environment: JobEnvironment, options: WorkOptions) {
    this.#connection = connection
    this.#environment = environment
    this.#options = checkWorkOptions(options)
    const { queues, concurrency, stopWhenEmpty, maxJobs, maxTime } = this.#options
    if (stopWhenEmpty && !connection.reportsEmpty) throw unsupportedByDriver('stopWhenEmpty')
    for (const queue of queues.filter((name) => name !== name.trim()))
      warnOnce(
        `A worker is listening on the queue ${show(queue)}, with the space. Did you mean ${show(queue.trim())}?`,
      )
    const consuming = connection.consume({
      queues,
      concurrency: Math.min(concurrency, maxJobs),
      onEmpty: stopWhenEmpty ? () => void this.#stopAtLimit('empty') : undefined,
      handle: (delivery) => this.#handle(delivery),
      lost: (id) => {
        this.#putBack.delete(id)
        for (const run of this.#runs.keys())
          if (run.id === id) run.interrupt(interrupted('its worker lost its lock'))
      },
    })
    // `started` is awaited twice, and a driver's lazy thenable would start a consumer each time.
    this.started = Promise.resolve(consuming).then((consumer) => {
      if (maxTime !== undefined)
        this.#timeLimit = startTimeLimit(maxTime, () => void this.#stopAtLimit('max-time'))
      return (this.#consumer = consumer)
    })
  }

  stop(): Promise<void> {
    // A failure to start has gone to whoever started the worker.
    return (this.#stopping ??= this.started.then(
      (consumer) => this.#stop(consumer),
      () => {},
    ))
  }

  /** Ends the grace of a stop, also of one that is still to come. */
  hurry(): void {
    this.#hurry.abort()
  }

  /** Nobody is waiting for this stop, so running jobs get all their time, unless `stop()` is called meanwhile. */
  async #stopAtLimit(reason: StopReason): Promise<void> {
    if (this.#hasReachedLimit || this.#stopping) return
    this.#hasReachedLimit = true
    try {
      // The pause comes before any await where possible, or the consumer would start another job.
      const consumer = this.#consumer ?? (await this.started)
      consumer.pause()
      await this.#idle()
      if (this.#stopping) return
      await this.stop()
    } catch (error) {
      report('A worker met an error as it stopped.', error)
    }
    await notifyOfStop(this.#options, reason)
  }

  async #stop(consumer: Consumer): Promise<void> {
    consumer.pause()
    this.#timeLimit?.cancel()
    for (const run of this.#runs.keys()) run.stopWaitingForConnection()
    await this.#idleWithin(this.#options.grace)
    for (const run of this.#runs.keys())
      run.interrupt(interrupted('its worker is stopping, and the grace is over'))
    await this.#idleWithin(ABORT_WAIT)

    // A job that ignores its signal would be left to stall, and a few deploys would fail it for good. The delay keeps
    // another worker from starting it while it is still running here.
    const { putBackDelay: delay = this.#connection.stallTimeout, onLeftRunning } = this.#options
    const left = [...this.#runs]
    for (const [run] of left) if (delay !== undefined && run.release(delay)) this.#putBack.add(run.id)
    await this.#idleWithin(OUTCOME_WAIT)
    await consumer.close()
    for (const [, { id, name, queue }] of left)
      onLeftRunning({ id, name, queue, isPutBack: this.#putBack.has(id) })
  }

  async #idleWithin(timeout: number): Promise<void> {
    if (this.#runs.size > 0)
      await waitFor(this.#idle(), { timeout, signal: this.#hurry.signal }).catch(() => {})
  }

  async #idle(): Promise<void> {
    if (this.#runs.size > 0) await new Promise<void>((resolve) => this.#onIdle.push(resolve))
  }

  async #handle(delivery: Delivery): Promise<Outcome> {
    const run = new Run(delivery, this.#connection, this.#environment)
    const startedAt = this.#options.onAttempt ? performance.now() : 0
    this.#runs.set(run, delivery)
    if (++this.#deliveries === this.#options.maxJobs) void this.#stopAtLimit('max-jobs')
    const outcome = await run.finish((reached) => {
      if (this.#options.onAttempt || 'error' in reached) this.#reportAttempt(delivery, reached, startedAt)
    })
    this.#runs.delete(run)
    while (this.#runs.size === 0 && this.#onIdle.length > 0) this.#onIdle.pop()!()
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
