import { log, realTimers, report } from '@facade/core/support'
import type { ConsumerOptions, Outcome } from '../../../contract.ts'
import { QueueError } from '../../../errors.ts'
import type { Database } from '../database.ts'
import type { Settings } from '../settings.ts'
import { ForeignJobs } from './foreign-jobs.ts'
import { HeldJob, LOST } from './held-job.ts'
import type { Fetched } from './reader.ts'
import type { Recovery } from './recovery.ts'

/** How many times a lock is renewed within its duration, so that one renewal may fail. */
const RENEWALS = 3

/** A job waits this many times `stallTimeout` to be alone, so that another which hangs cannot stop the worker for good. */
const MAX_WAIT_TO_BE_ALONE = 10
const ALONE_CHECK_INTERVAL = 20

const DROPPED: Outcome = { status: 'skipped' }

/** Takes a fetched job to its stored outcome, and keeps it locked meanwhile. */
export class Processor {
  readonly #database: Database
  readonly #settings: Settings
  readonly #options: ConsumerOptions
  readonly #recovery: Recovery
  readonly #isPaused: () => boolean
  readonly #foreignJobs: ForeignJobs
  readonly #locked = new Set<HeldJob>()
  readonly #renewing = new Set<HeldJob>()
  readonly #handling = new Set<HeldJob>()
  readonly #renewal: NodeJS.Timeout
  /** The job that has the worker to itself, or is waiting for that. */
  #alone: HeldJob | undefined
  #isClosed = false

  constructor(
    database: Database,
    settings: Settings,
    options: ConsumerOptions,
    recovery: Recovery,
    isPaused: () => boolean,
  ) {
    this.#database = database
    this.#settings = settings
    this.#options = options
    this.#recovery = recovery
    this.#foreignJobs = new ForeignJobs(recovery)
    this.#isPaused = isPaused
    this.#renewal = realTimers.setInterval(() => this.#renewLocks(), settings.stallTimeout / RENEWALS)
  }

  /** How many jobs are in the application's code, which a close does not wait for. */
  get handling(): number {
    return this.#handling.size
  }

  /** Not once the worker is paused, while one job is to run alone, or while a foreign one is on offer. */
  get acceptsJobs(): boolean {
    return !this.#isPaused() && !this.#alone && !this.#foreignJobs.isOffering
  }

  /**
   * Gives the next job of the queue if `wantsNext` says so once this one has ended, and there is one.
   * Gives this one back, unstarted, if the worker stopped accepting jobs before it could start.
   */
  async process(fetched: Fetched, wantsNext: () => boolean): Promise<Fetched | undefined> {
    const job = new HeldJob(fetched, this.#database, this.#settings)
    if (job.isForeign) return this.giveBack(fetched)
    this.#locked.add(job)
    try {
      const isToRun = !job.needsPreparing || (await this.#recovery.retry(() => job.prepare()))
      if (isToRun === LOST) return undefined
      if (isToRun && !this.acceptsJobs) return fetched
      if (isToRun && job.isLastChance) {
        await this.#waitToBeAlone(job)
        if (this.#isPaused()) return fetched
        if (!(await this.#recovery.retry(() => job.noteRunAlone()))) return undefined
        if (this.#isPaused()) return fetched
      }
      const outcome = isToRun ? await this.#handle(job) : DROPPED
      // The job's lock expires, and it is delivered again.
      if (outcome.status === 'abandoned' || this.#isClosed) return undefined

      let isFirstTry = true
      const next = await this.#recovery.retry((tries) => {
        isFirstTry = tries === 1
        return job.store(outcome, wantsNext())
      })
      if (job.isDebounced && next !== LOST && !('delay' in outcome)) await job.unlist()
      // BullMQ plans a job scheduler's next tick only when the current one is fetched by a command of its own.
      if (next !== LOST) return next?.job.repeatJobKey ? await this.giveBack(next) : (next ?? undefined)
      // An earlier try may have stored the outcome, and only its reply been lost.
      if (isFirstTry) reportLost(job)
      return undefined
    } catch (error) {
      report(`The result of the job ${job.name} was not stored, so it will be delivered again.`, error, {
        id: job.id,
      })
      return undefined
    } finally {
      this.#locked.delete(job)
      if (this.#alone === job) this.#alone = undefined
    }
  }

  async giveBack(fetched: Fetched): Promise<undefined> {
    const job = new HeldJob(fetched, this.#database, this.#settings)
    if (job.isForeign) await this.#foreignJobs.leave(job, fetched)
    else await this.#recovery.retry(() => job.giveBack())
  }

  close(): void {
    this.#isClosed = true
    realTimers.clearInterval(this.#renewal)
    for (const job of this.#locked) if (!this.#handling.has(job)) this.#options.lost(job.id)
  }

  async #waitToBeAlone(job: HeldJob): Promise<void> {
    this.#alone = job
    if (this.#options.concurrency === 1) return
    log(
      'warn',
      `The job ${job.name} fails if it stalls once more, so it runs alone. This worker starts no other job until it has ended.`,
      { id: job.id },
    )
    const deadline = realTimers.now() + MAX_WAIT_TO_BE_ALONE * this.#settings.stallTimeout
    const hasOthers = () => [...this.#locked, ...this.#handling].some((other) => other !== job)
    while (hasOthers() && !this.#isPaused() && realTimers.now() < deadline)
      await realTimers.sleep(ALONE_CHECK_INTERVAL)
  }

  async #handle(job: HeldJob): Promise<Outcome> {
    this.#handling.add(job)
    const outcome = await this.#options.handle(job.delivery())
    this.#handling.delete(job)
    return outcome
  }

  #renewLocks(): void {
    for (const job of this.#locked) if (!this.#renewing.has(job)) void this.#renewLock(job)
  }

  /** A failed renewal is retried at once, because the lock may expire before the next round. */
  async #renewLock(job: HeldJob): Promise<void> {
    this.#renewing.add(job)
    const extend = async () => !this.#locked.has(job) || job.extendLock()
    const isLost = (await this.#recovery.retry(extend).catch(() => undefined)) === false
    this.#renewing.delete(job)
    if (isLost && this.#locked.delete(job) && this.#handling.has(job)) this.#options.lost(job.id)
  }
}

function reportLost({ id, name }: HeldJob): void {
  const error = new QueueError(
    'E_QUEUE_FAILED',
    `The job ${name} may run twice, because its worker lost its lock: the server was away or failed over, ` +
      'or the job blocked the process for longer than stallTimeout.',
  )
  report('A queue worker met an error, and carries on.', error, { id })
}
